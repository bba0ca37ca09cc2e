import { type ReactNode, useMemo } from 'react'
import type { Preview } from '#shared/market/preview'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, termsFor } from '../../../state/selectors'
import { useNow } from '../../../state/use-now'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { SideName } from '../../../widgets/figures'
import { fillsText } from '../ticket/if-matched'
import { canBeTried, usePreviews } from '../ticket/use-previews'
import { removeRow } from './basket-store'
import type { Reviewed } from './review'

const { basket, columns, names } = text

type Row = Reviewed & { readonly preview: Preview | null | undefined }

function Check({ row: { verdict, preview, order, row } }: { readonly row: Row }): ReactNode {
  if (verdict.state !== 'ready') {
    return (
      <span className="bad">
        {verdict.reason} {!order && <span className="soft">{row.written}</span>}
      </span>
    )
  }
  const terms = termsFor(order?.code ?? null)
  const fills = preview && terms && fillsText(preview, terms).join(', ')
  return (
    <>
      {verdict.request.do === 'hold'
        ? basket.readyLater
        : preview && (fills ? basket.wouldFill(fills) : basket.wouldQueue)}{' '}
      <span className="warning">{verdict.warnings.join(' ')}</span>
    </>
  )
}

const COLUMNS: readonly Column<Row>[] = [
  { id: 'row', heading: basket.row, width: 3, cell: ({ row }) => <span className="soft">{row.line}</span> },
  {
    id: 'account',
    heading: text.positions.account,
    width: 5.5,
    cell: ({ order }) => order && (order.account ?? text.positions.house),
  },
  { id: 'code', heading: columns.code, width: 4.2, cell: ({ order }) => order?.code },
  { id: 'side', heading: columns.side, width: 5, cell: ({ order }) => order && <SideName side={order.side} /> },
  { id: 'type', heading: columns.type, width: 8.1, cell: ({ order }) => order && names.orderType[order.type] },
  {
    id: 'price',
    heading: columns.price,
    width: 4.4,
    right: true,
    cell: ({ order }) => order && (order.price === null ? names.atAuction : formatFor(order.code)(order.price)),
  },
  { id: 'qty', heading: columns.qty, width: 6, right: true, cell: ({ order }) => order && count(order.qty) },
  { id: 'check', heading: basket.check, overflow: 'wraps', cell: (row) => <Check row={row} /> },
  {
    id: 'action',
    heading: columns.action,
    width: 6,
    right: true,
    cell: ({ row }) => (
      <RowAction label={basket.remove} name={basket.removeRow(row.line)} bar={null} run={() => removeRow(row)} />
    ),
  },
]

export function BasketTable({ reviewed }: { readonly reviewed: readonly Reviewed[] }): ReactNode {
  const tried = useMemo(
    () =>
      reviewed.flatMap(({ row, verdict }) =>
        verdict.state === 'ready' && canBeTried(verdict.request) ? { row, request: verdict.request } : [],
      ),
    [reviewed],
  )
  const previews = usePreviews(
    tried.map(({ request }) => request),
    useNow(),
  )
  const rows = useMemo(() => {
    const byRow = new Map(tried.map(({ row }, index) => [row, previews[index]]))
    return reviewed.map((each) => ({ ...each, preview: byRow.get(each.row) }))
  }, [reviewed, tried, previews])
  // Marking it scrolls it into view.
  const firstUnfit = reviewed.find(({ verdict }) => verdict.state !== 'ready')?.row
  return (
    <DataTable
      id="basket"
      look={({ row }) => ({ selected: row === firstUnfit })}
      label={basket.title}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ row }) => row.line}
    />
  )
}
