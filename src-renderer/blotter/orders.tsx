import { type ReactNode, useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { averagePrice } from '#shared/market/money'
import { formatMinute } from '#shared/market/time'
import type { Fill, OrderView } from '#shared/protocol/views'
import { checkPhase } from '#shared/rules/checks'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { request } from '../host/connection'
import { type Column, DataTable } from '../parts/data-table'
import { Icon } from '../parts/icon'
import { formatFor, isLive, quotedIn } from '../store/selectors'
import { select, type TerminalState, useTerminal } from '../store/terminal'
import { startAmending } from '../ticket/draft'
import { RowAction } from './row-action'
import { CODE, isFuture, PRICE, QTY, SIDE, timeColumn } from './shared-columns'

const { blotter, columns, futures, names } = text
const TONES: Readonly<Record<OrderView['status'], string>> = {
  held: 'warning',
  inactive: 'warning',
  open: '',
  filled: 'good',
  cancelled: 'soft',
  rejected: 'bad',
}

/** Why an open order cannot be amended or cancelled now. */
function barTo(action: 'amend' | 'cancel', order: OrderView, state: TerminalState): string | null {
  if (state.link.state !== 'live') return text.shell.notSent
  if (order.status === 'held') return null
  const refusal = checkPhase(action, quotedIn(state, order.code))
  return refusal && text.refusal(refusal, formatFor(order.code))
}

function story(order: OrderView, fills: readonly Fill[]): string {
  const price = formatFor(order.code)
  if (order.status === 'held') return blotter.goesAt(order.goesAt ? formatMinute(order.goesAt) : null)
  if (order.status === 'inactive') return order.converted ? futures.conversion(null, false, price) : futures.outsideBook
  if (order.refusal) return text.refusal(order.refusal, price)
  if (order.cancellation) return text.cancellation(order.cancellation, price)
  if (order.outlook) return blotter.outlook(order, order.outlook, price)
  const own = fills.filter((fill) => fill.order === order.id)
  return blotter.filledAt(price(averagePrice(own)), new Set(own.map((fill) => fill.price)).size > 1)
}

function Story({ order }: { readonly order: OrderView }): ReactNode {
  const fills = useTerminal(({ fills }) => fills)
  return story(order, fills)
}

function Actions({ order }: { readonly order: OrderView }): ReactNode {
  const [noAmend, noCancel] = useTerminal(
    useShallow((state) => [barTo('amend', order, state), barTo('cancel', order, state)]),
  )
  const { id } = order
  const [label, name] =
    order.status === 'held' ? [blotter.withdraw, blotter.withdrawOrder(id)] : [blotter.cancel, blotter.cancelOrder(id)]
  return (
    <>
      {order.status === 'inactive' && (
        <RowAction
          label={futures.activate}
          name={futures.activateOrder(id)}
          bar={noAmend ?? null}
          run={() => request({ do: 'activate', id })}
        />
      )}
      <RowAction
        label={blotter.amend}
        name={blotter.amendOrder(id)}
        bar={noAmend ?? null}
        run={() => startAmending(order)}
      />
      <RowAction label={label} name={name} bar={noCancel ?? null} run={() => request({ do: 'cancel', id })} />
    </>
  )
}

function statusName({ status, outlook }: OrderView): string {
  if (status === 'held') return blotter.held
  return outlook ? blotter.queued(outlook.position) : names.status[status]
}

function Marks({ order: { converted, validity = 'day' } }: { readonly order: OrderView }): ReactNode {
  return (
    <>
      {converted && <mark>{names.conversion[converted]}</mark>}
      {validity !== 'day' && <mark title={names.validity[validity]}>{names.shortValidity[validity]}</mark>}
    </>
  )
}

const COLUMNS: readonly Column<OrderView>[] = [
  timeColumn(({ enteredAt }) => enteredAt),
  { heading: columns.order, width: 3.6, cell: ({ id }) => id },
  CODE,
  SIDE,
  { heading: columns.type, width: 8.1, cell: ({ type }) => names.orderType[type] },
  PRICE,
  QTY,
  { heading: columns.filled, width: 6, right: true, cell: ({ filled }) => count(filled) },
  {
    heading: columns.status,
    width: 8,
    sortBy: ({ status }) => status,
    cell: (order) => (
      <>
        <span className={TONES[order.status]}>{statusName(order)}</span>
        <Marks order={order} />
      </>
    ),
  },
  { heading: blotter.next, overflow: 'wraps', cell: (order) => <Story order={order} /> },
  {
    heading: columns.action,
    width: 9.6,
    right: true,
    cell: (order) => isLive(order) && <Actions order={order} />,
  },
]

const BOOK_COLUMNS: readonly Column<OrderView>[] = COLUMNS.filter(({ heading }) => heading !== columns.type)

function OrderTable({ label, orderBook }: { readonly label: string; readonly orderBook?: boolean }): ReactNode {
  const orders = useTerminal(({ orders }) => orders)
  const rows = useMemo(
    () => [...orders.values()].filter((order) => !orderBook || (isLive(order) && isFuture(order))).reverse(),
    [orders, orderBook],
  )
  const locked = useTerminal((state) => {
    const live = [...state.orders.values()].filter(isLive)
    return live.map((order) => barTo('cancel', order, state) ?? barTo('amend', order, state)).find(Boolean)
  })
  return (
    <>
      <DataTable
        label={label}
        rows={rows}
        columns={orderBook ? BOOK_COLUMNS : COLUMNS}
        rowKey={({ id }) => id}
        onChoose={({ code }) => select(code)}
        empty={orderBook ? futures.noLiveOrders : blotter.noOrders}
      />
      {locked && (
        <p className="locked warning">
          <Icon name="lock" /> {locked}
        </p>
      )}
    </>
  )
}

export function Orders(): ReactNode {
  return <OrderTable label={blotter.orders} />
}

export function OrderBook(): ReactNode {
  return <OrderTable label={futures.orderBook} orderBook />
}
