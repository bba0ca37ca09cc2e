import { type MouseEvent, type ReactNode, useState } from 'react'
import type { WorkingOrderLine } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, useCan } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Failure } from '../../../ui/labelled'
import { cancelLines } from './cancel-lines'

const { columns, names, endOfDay } = text
const { dialog: words } = endOfDay

function priceText({ code, price }: WorkingOrderLine): string {
  return price === null ? words.atMarket : formatFor(code)(price)
}

function accountText({ account, isBlock }: WorkingOrderLine): string {
  return isBlock ? endOfDay.headings.block : (account ?? endOfDay.house)
}

const COLUMNS: readonly Column<WorkingOrderLine>[] = [
  { id: 'broker', heading: columns.broker, cell: ({ broker }) => broker, width: 4.5 },
  { id: 'order', heading: columns.order, cell: ({ id }) => id, overflow: 'elides' },
  { id: 'account', heading: endOfDay.headings.account, cell: accountText, overflow: 'elides' },
  { id: 'code', heading: columns.code, cell: ({ code }) => code, width: 5 },
  { id: 'side', heading: columns.side, cell: ({ side }) => names.side[side], width: 5.5 },
  { id: 'price', heading: columns.price, cell: priceText, width: 5.5, right: true },
  { id: 'left', heading: words.left, cell: ({ remaining }) => count(remaining), width: 7, right: true },
]

interface WorkingOrdersProps {
  readonly working: readonly WorkingOrderLine[]
  onChange(): void
}

export function WorkingOrders({ working, onChange }: WorkingOrdersProps): ReactNode {
  const dealer = useTerminal(({ market }) => market?.dealer)
  const canDeal = useCan('orders')
  /** The orders that the dealer is asked about. One that arrives later is not cancelled unseen. */
  const [asked, setAsked] = useState<readonly WorkingOrderLine[] | null>(null)
  const [failure, setFailure] = useState<string | null>(null)
  const own = working.filter(({ broker }) => broker === dealer)

  async function cancel(lines: readonly WorkingOrderLine[]): Promise<void> {
    setAsked(null)
    setFailure(await cancelLines(lines))
    onChange()
  }

  /** The second click of a double click lands on whatever has taken the first one's place. */
  function onSingleClick(run: () => void): (event: MouseEvent) => void {
    return ({ detail }) => (detail > 1 ? undefined : run())
  }

  const action: Column<WorkingOrderLine> = {
    id: 'cancel',
    heading: '',
    width: 5.5,
    right: true,
    text: () => '',
    cell: (line) =>
      line.broker === dealer && (
        <button
          type="button"
          className="row-action"
          aria-label={words.cancelOne(line.id)}
          onClick={onSingleClick(() => setAsked([line]))}
        >
          {words.cancel}
        </button>
      ),
  }

  if (working.length === 0) return <h3 className="good">{words.noneWorking}</h3>
  return (
    <section>
      <h3 className="warning">{words.working(working.length)}</h3>
      <DataTable
        id="working-orders"
        label={words.working(working.length)}
        rows={working}
        columns={canDeal ? [...COLUMNS, action] : COLUMNS}
        rowKey={({ broker, isClientOrder, id }) => `${broker} ${isClientOrder} ${id}`}
      />
      {canDeal && own.length > 0 && (
        <div className="line">
          <button type="button" onClick={onSingleClick(() => setAsked(asked ? null : own))}>
            {asked ? words.keep : words.cancelMine(own.length)}
          </button>
          {asked && (
            <button type="button" className="primary" onClick={onSingleClick(() => void cancel(asked))}>
              {words.confirmCancel(asked.length, asked[0]?.id ?? '')}
            </button>
          )}
        </div>
      )}
      {canDeal && own.length < working.length && <p className="soft">{words.othersOrders}</p>}
      <Failure>{failure}</Failure>
    </section>
  )
}
