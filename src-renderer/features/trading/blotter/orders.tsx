import './blotter.css'
import { type ReactNode, useMemo } from 'react'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { isLive } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { theRow } from '../../../ui/cells'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Icon } from '../../../ui/icon'
import { ACCOUNT, CODE, isFuture, PRICE, QTY, SIDE, timeColumn } from '../../../widgets/shared-columns'
import { choose, currentOrder, useChosenOrder } from '../sending/current-order'
import { whyNotAllowed } from './order-actions'
import { Actions, Status, Story, statusText, storyText, UNKNOWN_ID } from './order-cells'
import { CURRENT_ROW } from './order-keys'

const { blotter, columns, futures, names } = text

/** New orders that were in flight when the link failed. */
function unknownOrders(unknown: TerminalState['unknown']): OrderView[] {
  const blank = {
    filled: 0,
    status: 'held',
    refusal: null,
    cancellation: null,
    converted: null,
    outlook: null,
  } as const
  const enteredAt = useTerminal.getState().clock.now
  return [...unknown].flatMap(([serial, request]) =>
    'order' in request ? { ...request.order, ...blank, id: `${UNKNOWN_ID}${serial}`, enteredAt } : [],
  )
}

const CLIENT_ORDER: Column<OrderView> = {
  id: 'client-order',
  heading: text.clientOrders.clientOrder,
  width: 5,
  fits: ({ clientOrder }) => clientOrder ?? '',
  sortBy: ({ clientOrder }) => clientOrder ?? '',
  cell: ({ clientOrder }) => clientOrder,
}

function columnsFor(withType: boolean, withAccount: boolean, withClientOrder: boolean): readonly Column<OrderView>[] {
  const type: Column<OrderView> = {
    id: 'type',
    heading: columns.type,
    width: 8.1,
    cell: (order) => names.orderType[order.type],
  }
  return [
    timeColumn(({ enteredAt }) => enteredAt),
    {
      id: 'order',
      heading: columns.order,
      width: 3.4,
      cell: ({ id }) => (useTerminal.getState().orders.has(id) ? id : UNKNOWN_ID),
    },
    ...(withClientOrder ? [CLIENT_ORDER] : []),
    ...(withAccount ? [ACCOUNT] : []),
    CODE,
    SIDE,
    ...(withType ? [type] : []),
    PRICE,
    QTY,
    { id: 'filled', heading: columns.filled, width: 4.6, right: true, cell: ({ filled }) => count(filled) },
    {
      id: 'status',
      heading: columns.status,
      width: 8,
      sortBy: ({ status }) => status,
      cell: (order) => <Status order={order} />,
      text: statusText,
    },
    { id: 'next', heading: blotter.next, overflow: 'wraps', cell: (order) => <Story order={order} />, text: storyText },
    { id: 'action', heading: columns.action, width: 12.6, right: true, cell: (order) => <Actions order={order} /> },
  ]
}

function OrderTable({ label, orderBook = false }: { readonly label: string; readonly orderBook?: boolean }): ReactNode {
  const orders = useTerminal(({ orders }) => orders)
  const unknown = useTerminal(({ unknown }) => unknown)
  const rows = useMemo(
    () =>
      [...orders.values(), ...unknownOrders(unknown)]
        .filter((order) => !orderBook || (isLive(order) && isFuture(order)))
        .reverse(),
    [orders, unknown, orderBook],
  )
  const chosen = useChosenOrder(({ chosen }) => chosen)
  const current = useTerminal((state) => currentOrder(state, chosen)?.id)
  const locked = useTerminal((state) =>
    rows
      .filter((order) => !state.replay && isLive(order) && !order.awaiting && state.orders.get(order.id) === order)
      .map((order) => whyNotAllowed('cancel', order, state) ?? whyNotAllowed('amend', order, state))
      .find(Boolean),
  )
  const withAccount = rows.some(({ account }) => account !== undefined)
  const withClientOrder = rows.some(({ clientOrder }) => clientOrder !== undefined)
  return (
    <>
      <DataTable
        id="orders"
        label={label}
        rows={rows}
        columns={useMemo(
          () => columnsFor(!orderBook, withAccount, withClientOrder),
          [orderBook, withAccount, withClientOrder],
        )}
        rowKey={({ id }) => id}
        look={({ id }) => ({ selected: id === current, className: id === current ? CURRENT_ROW : undefined })}
        cellsRead={theRow}
        onChoose={choose}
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
