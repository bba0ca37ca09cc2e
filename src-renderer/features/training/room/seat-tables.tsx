import type { ReactNode } from 'react'
import type { RoomView, SeatSummary } from '#shared/protocol/room'
import type { Notice, OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { ask, showNotice } from '../../../state/dialogs'
import { requestOrShowError } from '../../../state/replay-actions'
import { copyText } from '../../../state/transport'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { noticeText } from '../../../widgets/notice-text'
import { CODE, PRICE, QTY, SIDE, STATUS_TONES, timeColumn } from '../../../widgets/shared-columns'

const { room: words, columns, names, blotter } = text

export function copy(links: string): void {
  copyText(links)
  showNotice(words.copied)
}

function SeatActions({
  seat: { id, name, link },
  hosted,
}: {
  readonly seat: SeatSummary
  readonly hosted: boolean
}): ReactNode {
  const [renew, remove] = [words.newLinkFor(name), words.removeSeat(name)]
  return (
    <>
      <RowAction
        label={words.copyLink}
        name={words.copyLinkOf(name)}
        disabledReason={link ? null : hosted ? words.earlierLink : words.closed}
        run={() => copy(link ?? '')}
      />
      <RowAction
        label={words.newLink}
        name={renew}
        disabledReason={null}
        run={() =>
          ask({
            title: renew,
            lines: words.newLinkLines,
            label: words.newLink,
            run: () => requestOrShowError({ do: 'new-link', seat: id }),
          })
        }
      />
      <RowAction
        label={words.remove}
        name={remove}
        disabledReason={null}
        run={() =>
          ask({
            title: remove,
            lines: words.removeLines,
            label: words.remove,
            run: () => requestOrShowError({ do: 'remove-seat', seat: id }),
          })
        }
      />
    </>
  )
}

function positionsText({ positions }: SeatSummary): string {
  return positions.map(({ code, net }) => `${code} ${net > 0 ? '+' : ''}${count(net)}`).join(', ')
}

const SEAT_COLUMNS: readonly Column<SeatSummary>[] = [
  { id: 'name', heading: columns.name, sortBy: ({ name }) => name, cell: ({ name }) => name },
  { id: 'broker', heading: columns.broker, width: 5, cell: ({ role, broker }) => broker ?? words.roles[role] },
  {
    id: 'status',
    heading: columns.status,
    width: 4,
    sortBy: ({ connected }) => Number(connected),
    cell: ({ connected }) => (
      <span className={connected ? 'good' : 'soft'}>{connected ? words.online : words.offline}</span>
    ),
  },
  {
    id: 'orders',
    heading: columns.orders,
    width: 3.6,
    right: true,
    sortBy: ({ orders }) => orders,
    cell: ({ orders, broker }) => broker && count(orders),
  },
  {
    id: 'refusals',
    heading: words.refusals,
    width: 4.4,
    right: true,
    sortBy: ({ refusals }) => refusals,
    cell: ({ refusals, broker }) =>
      broker && <span className={refusals > 0 ? 'bad' : undefined}>{count(refusals)}</span>,
  },
  { id: 'positions', heading: words.positions, overflow: 'wraps', cell: positionsText },
]

const [HOSTED, UNHOSTED] = [true, false].map((hosted): readonly Column<SeatSummary>[] => [
  ...SEAT_COLUMNS,
  {
    id: 'action',
    heading: columns.action,
    width: 14,
    right: true,
    cell: (seat) => <SeatActions seat={seat} hosted={hosted} />,
  },
])

interface SeatsProps {
  readonly room: RoomView
  readonly chosen: number | undefined
  onChoose(id: number): void
}

export function Seats({ room: { seats, door }, chosen, onChoose }: SeatsProps): ReactNode {
  return (
    <DataTable
      id="seats"
      label={words.seats}
      rows={seats}
      columns={(door ? HOSTED : UNHOSTED) ?? SEAT_COLUMNS}
      rowKey={({ id }) => id}
      look={({ id }) => ({ selected: id === chosen })}
      onChoose={({ id }) => onChoose(id)}
      empty={words.noSeats}
    />
  )
}

type SeatOrderRow = OrderView & { readonly refused: readonly Notice[] }

const ORDER_COLUMNS: readonly Column<SeatOrderRow>[] = [
  timeColumn(({ enteredAt }) => enteredAt),
  CODE,
  SIDE,
  PRICE,
  QTY,
  { id: 'filled', heading: columns.filled, width: 4.6, right: true, cell: ({ filled }) => count(filled) },
  {
    id: 'status',
    heading: columns.status,
    width: 7,
    cell: ({ status, outlook }) => (
      <span className={STATUS_TONES[status]}>
        {status === 'held' ? blotter.held : outlook ? blotter.queued(outlook.position) : names.status[status]}
      </span>
    ),
  },
  {
    id: 'refusals',
    heading: words.refusals,
    overflow: 'wraps',
    cell: ({ refused }) => <span className="bad">{[...new Set(refused.map(noticeText))].join(' ')}</span>,
  },
]

/** One seat's orders, newest first, each with its refusals. */
export function SeatOrders({
  name,
  desk: { orders, refusals },
}: {
  readonly name: string
  readonly desk: NonNullable<RoomView['desk']>
}): ReactNode {
  const rows = orders
    .map((order) => ({ ...order, refused: refusals.filter((notice) => notice.order === order.id) }))
    .reverse()
  return (
    <DataTable
      id="seat-orders"
      label={words.ordersOf(name)}
      rows={rows}
      columns={ORDER_COLUMNS}
      rowKey={({ id }) => id}
      empty={words.noOrders}
    />
  )
}
