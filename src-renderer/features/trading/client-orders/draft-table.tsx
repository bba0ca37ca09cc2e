import { memo, type ReactNode } from 'react'
import { bookSide, ORDER_SIDES } from '#shared/market/order'
import { CLIENT_ORDER_FIELDS, type ClientOrderField } from '#shared/protocol/client-order-rows'
import { text } from '#shared/text/catalogue'
import { editDraftCell, removeDrafts, useDrafts } from '../../../state/client-order-drafts'
import { useTerminal } from '../../../state/terminal'
import { CellEditor } from '../../../ui/cell-editor'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { scheduleSentences } from './client-order-text'
import type { ReviewedDraft } from './review-drafts'

const { basket, clientOrders: words, names } = text
const MAX_FITTED: number = 24

/** What a blank cell means. */
export const PLACEHOLDERS: Readonly<Partial<Record<ClientOrderField, string>>> = {
  received: words.now,
  account: text.positions.house,
  price: words.atMarket,
  plan: words.plans.byHand,
}

function DraftCell({ draft, field }: { readonly draft: ReviewedDraft; readonly field: ClientOrderField }): ReactNode {
  const { line, cells } = draft.row
  const side = ORDER_SIDES.find((each) => each === cells.side)
  return (
    <CellEditor
      name={field}
      label={basket.cell(words.fields[field], line)}
      value={cells[field]}
      isInvalid={draft.fault?.field === field}
      isBusy={useDrafts(({ busy }) => busy !== null)}
      placeholder={PLACEHOLDERS[field]}
      choices={field === 'side' ? ORDER_SIDES : null}
      tone={side && bookSide(side)}
      nameOf={(choice) => new Map(Object.entries(names.side)).get(choice) ?? choice}
      onChange={(value) => editDraftCell(line, field, value)}
    />
  )
}

function checkText({ row, order, fault, warning }: ReviewedDraft): string {
  if (!order) return fault?.reason ?? ''
  return row.failure
    ? basket.lastTime(row.failure)
    : (warning ?? scheduleSentences(order, useTerminal.getState()).join(' '))
}

function Remove({ line }: { readonly line: number }): ReactNode {
  const isSending = useDrafts(({ busy }) => busy === 'sending')
  return (
    <RowAction
      label={basket.remove}
      name={basket.removeRow(line)}
      disabledReason={isSending ? text.risk.sending : null}
      run={() => removeDrafts((row) => row.line === line)}
    />
  )
}

const COLUMNS: readonly Column<ReviewedDraft>[] = [
  { id: 'row', heading: basket.row, width: 3, cell: ({ row }) => <span className="soft">{row.line}</span> },
  ...CLIENT_ORDER_FIELDS.map(
    (field): Column<ReviewedDraft> => ({
      id: field,
      heading: words.fields[field],
      width: field === 'side' ? 5.6 : 4.6,
      right: field === 'price' || field === 'qty',
      // An input has no width of its own.
      fits: ({ row }) => (field === 'side' ? '' : `${row.cells[field].slice(0, MAX_FITTED)} `),
      cell: (draft) => <DraftCell draft={draft} field={field} />,
      text: ({ row }) => row.cells[field],
    }),
  ),
  {
    id: 'check',
    heading: basket.check,
    overflow: 'wraps',
    sortBy: ({ row, fault, warning }) => (fault ? 0 : row.failure || warning ? 1 : 2),
    cell: (draft) => (
      <span className={draft.fault ? 'bad' : draft.row.failure || draft.warning ? 'warning' : 'soft'}>
        {checkText(draft)}
      </span>
    ),
  },
  {
    id: 'action',
    heading: text.columns.action,
    width: 5.4,
    right: true,
    cell: ({ row }) => <Remove line={row.line} />,
  },
]

interface DraftTableProps {
  readonly reviewed: readonly ReviewedDraft[]
  /** The number of the row to mark and scroll to. */
  readonly marked: number | undefined
}

function Table({ reviewed, marked }: DraftTableProps): ReactNode {
  return (
    <DataTable
      id="client-order-drafts"
      label={words.toSend(reviewed.length)}
      rows={reviewed}
      columns={COLUMNS}
      rowKey={({ row }) => row.line}
      look={({ row }) => ({ className: 'editable-row', selected: row.line === marked })}
    />
  )
}

export const DraftTable = memo(Table)
