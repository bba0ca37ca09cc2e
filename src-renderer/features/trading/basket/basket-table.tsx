import { memo, type ReactNode, useMemo, useState } from 'react'
import type { Preview } from '#shared/market/preview'
import { text } from '#shared/text/catalogue'
import { formatFor, termsFor } from '../../../state/selectors'
import { useNow } from '../../../state/use-now'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { fillsText } from '../ticket/if-matched'
import { canBeTried, usePreviews } from '../ticket/use-previews'
import { BasketCell, cellWords, HEADINGS } from './basket-cell'
import { FIELDS, type Field } from './basket-rows'
import { removeRow, useBasket } from './basket-store'
import type { Reviewed } from './review'

const { basket, columns } = text
/** In a longer basket only the rows in sight are previewed, because the host does it every second. */
const MAX_PREVIEWED: number = 200

type TableRow = Reviewed & { readonly preview: Preview | null | undefined; readonly isSending: boolean }

/** In rem. */
const WIDTHS: Readonly<Record<Field, number>> = { account: 6, code: 5, side: 6.6, type: 10.2, price: 5.4, qty: 6.6 }

function outlookOf({ verdict, preview, order }: TableRow): string {
  if (verdict.state === 'ready' && verdict.request.do === 'hold') return basket.readyLater
  const terms = termsFor(order?.code ?? null)
  if (!preview || !terms) return ''
  return preview.fills.length > 0 ? basket.wouldFill(fillsText(preview, terms).join(', ')) : basket.wouldQueue
}

function check(row: TableRow): ReactNode {
  const { verdict, isSending, repeats } = row
  // The row's own order may already be in the blotter, so its checks would be wrong until the reply arrives.
  if (isSending) return <span className="warning">{text.risk.sending}</span>
  if (verdict.state !== 'ready')
    return <span className={verdict.state === 'refused' ? 'bad' : 'soft'}>{verdict.reason}</span>
  const warnings = verdict.warnings.map((each) =>
    each === basket.alreadySent && repeats ? basket.repeats(repeats) : each,
  )
  return (
    <>
      <span className="warning">{warnings.join(' ')}</span> <span className="soft">{outlookOf(row)}</span>
    </>
  )
}

function columnOf(field: Field): Column<TableRow> {
  return {
    id: field,
    heading: HEADINGS[field],
    width: WIDTHS[field],
    right: field === 'price' || field === 'qty',
    // An input has no content width, so set the column's width. Otherwise the Check column would take the space.
    fits: ({ row }) => (field === 'side' || field === 'type' ? '' : `${row.cells[field].slice(0, 32)} `),
    cell: (reviewed) => <BasketCell reviewed={reviewed} field={field} />,
    text: (reviewed) => cellWords(reviewed, field),
  }
}

const COLUMNS: readonly Column<TableRow>[] = [
  { id: 'row', heading: basket.row, width: 3, cell: ({ row }) => <span className="soft">{row.line}</span> },
  ...FIELDS.map(columnOf),
  {
    id: 'nominal',
    heading: columns.nominal,
    width: 5.2,
    right: true,
    cell: ({ quoted }) => <span className="soft">{quoted?.nominal && formatFor(quoted.code)(quoted.nominal)}</span>,
  },
  { id: 'check', heading: basket.check, overflow: 'wraps', cell: check },
  {
    id: 'action',
    heading: columns.action,
    width: 5.4,
    right: true,
    cell: ({ row: { line }, isSending }) => (
      <RowAction
        label={basket.remove}
        name={basket.removeRow(line)}
        disabledReason={isSending ? text.risk.sending : null}
        run={() => removeRow(line)}
      />
    ),
  },
]

interface BasketTableProps {
  readonly reviewed: readonly Reviewed[]
  /** The number of the row to mark and scroll to. */
  readonly marked: number | undefined
}

function Table({ reviewed, marked }: BasketTableProps): ReactNode {
  const isSending = useBasket(({ busy }) => busy === 'sending')
  const [drawn, setDrawn] = useState<readonly string[]>([])
  const isLong = reviewed.length > MAX_PREVIEWED
  const tried = useMemo(() => {
    const inSight = new Set(drawn.map(Number))
    return reviewed
      .filter(({ row }) => !isLong || inSight.has(row.line))
      .flatMap(({ row, verdict }) =>
        verdict.state === 'ready' && canBeTried(verdict.request) ? { row, request: verdict.request } : [],
      )
  }, [reviewed, isLong, drawn])
  const previews = usePreviews(isSending ? [] : tried.map(({ request }) => request), useNow())
  const rows = useMemo(() => {
    const byRow = new Map(tried.map(({ row }, index) => [row, previews[index]]))
    return reviewed.map((each) => ({ ...each, preview: byRow.get(each.row), isSending }))
  }, [reviewed, tried, previews, isSending])
  return (
    <DataTable
      id="basket"
      look={({ row }) => ({ className: 'editable-row', selected: row.line === marked })}
      label={basket.title}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ row }) => row.line}
      onDraw={isLong ? setDrawn : undefined}
    />
  )
}

export const BasketTable = memo(Table)
