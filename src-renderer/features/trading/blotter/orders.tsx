import './blotter.css'
import { type ReactNode, useMemo } from 'react'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { inquireInto } from '../../../state/order-inquiry'
import { isLive, isOnFeed } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { theRow } from '../../../ui/cells'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Icon } from '../../../ui/icon'
import { RowAction } from '../../../ui/row-action'
import { ACCOUNT, CODE, isFuture, PRICE, QTY, SIDE, STATUS_TONES, timeColumn } from '../../../widgets/shared-columns'
import { act, barTo, choose, currentOrder, type OrderAction, pendingBefore, useOrderActions } from './order-actions'
import { storyOf } from './order-story'

const { blotter, columns, futures, investigation, names } = text

interface OfOrder {
  readonly order: OrderView
}

/** Stands for the id that the host has yet to give. */
const UNKNOWN_ID: string = '?'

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
  return [...unknown].flatMap(([serial, asked]) =>
    'order' in asked ? { ...asked.order, ...blank, id: `${UNKNOWN_ID}${serial}`, enteredAt } : [],
  )
}

function isUnknown(id: string, { unknown }: TerminalState): boolean {
  return [...unknown].some(([serial, asked]) => ('id' in asked ? asked.id : `${UNKNOWN_ID}${serial}`) === id)
}

function Story({ order }: OfOrder): ReactNode {
  return useTerminal((state) => (isUnknown(order.id, state) ? text.link.unknownStory : storyOf(order, state)))
}

function Status({ order: { id, status, awaiting, outlook, converted, validity = 'day' } }: OfOrder): ReactNode {
  const pending = useOrderActions(({ pending }) => pending[id])
  if (useTerminal((state) => isUnknown(id, state))) return <span className="bad">{text.link.unknown}</span>
  if (pending) return <span className="warning">{text.risk.pending[pending]}</span>
  if (awaiting) return <span className="warning">{text.wire.awaited[awaiting]}</span>
  const name = status === 'held' ? blotter.held : outlook ? blotter.queued(outlook.position) : names.status[status]
  return (
    <>
      {!(status === 'inactive' && converted) && <span className={STATUS_TONES[status]}>{name}</span>}
      {converted && <mark>{names.conversion[converted]}</mark>}
      {validity !== 'day' && <mark title={names.validity[validity]}>{names.shortValidity[validity]}</mark>}
    </>
  )
}

interface ActionProps extends OfOrder {
  readonly action: OrderAction
  readonly label: string
  name(id: string): string
}

function Action({ order, action, label, name }: ActionProps): ReactNode {
  const pending = useOrderActions((actions) => pendingBefore(action, order, actions))
  const bar = useTerminal((state) => (pending ? text.risk.pending[pending] : barTo(action, order, state)))
  return <RowAction label={label} name={name(order.id)} bar={bar} run={() => act(action, order)} />
}

function Actions({ order }: OfOrder): ReactNode {
  const ending =
    order.status === 'held'
      ? { label: blotter.withdraw, name: blotter.withdrawOrder }
      : { label: blotter.cancel, name: blotter.cancelOrder }
  const replaying = useTerminal(({ replay }) => replay !== null)
  const why = !useTerminal(isOnFeed) && order.status !== 'held' && (
    <RowAction
      label={investigation.whyShort}
      name={investigation.whyOf(order.id)}
      bar={null}
      run={() => inquireInto(order.id)}
    />
  )
  if (!isLive(order) || replaying) return why
  return (
    <>
      {why}
      {order.status === 'inactive' && (
        <Action order={order} action="activate" label={futures.activate} name={futures.activateOrder} />
      )}
      <Action order={order} action="amend" label={blotter.amend} name={blotter.amendOrder} />
      <Action order={order} action="cancel" {...ending} />
    </>
  )
}

function columnsFor(withType: boolean, withAccount: boolean): readonly Column<OrderView>[] {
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
    },
    { id: 'next', heading: blotter.next, overflow: 'wraps', cell: (order) => <Story order={order} /> },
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
  const chosen = useOrderActions(({ chosen }) => chosen)
  const current = useTerminal((state) => currentOrder(state, chosen)?.id)
  const locked = useTerminal((state) =>
    rows
      .filter((order) => !state.replay && isLive(order) && !order.awaiting && state.orders.get(order.id) === order)
      .map((order) => barTo('cancel', order, state) ?? barTo('amend', order, state))
      .find(Boolean),
  )
  const withAccount = rows.some(({ account }) => account !== undefined)
  return (
    <>
      <DataTable
        id="orders"
        label={label}
        rows={rows}
        columns={useMemo(() => columnsFor(!orderBook, withAccount), [orderBook, withAccount])}
        rowKey={({ id }) => id}
        look={({ id }) => ({ selected: id === current })}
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
