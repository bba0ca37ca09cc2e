import { bookSide } from '#shared/market/order'
import type { RoomView, SeatSummary } from '#shared/protocol/room'
import type { Notice } from '#shared/protocol/views'
import { dueAt } from '../../history/held-order'
import type { Blotter } from '../../oms/blotter'
import { heldViewOf, orderViewOf } from '../../oms/order-view'
import type { LiveMarket } from '../market/live-market'

const MAX_LINES: number = 200

function refusalsAt({ notices }: Blotter): Notice[] {
  return notices.filter(({ kind }) => kind === 'refused')
}

export function activityAt(
  desk: Blotter,
  { state }: LiveMarket,
): Pick<SeatSummary, 'orders' | 'refusals' | 'positions'> {
  const nets = new Map<string, number>()
  for (const { code, order, side, qty } of desk.fills) {
    if (!state.manualTrades.records.get(order)?.rejected)
      nets.set(code, (nets.get(code) ?? 0) + (bookSide(side) === 'buy' ? qty : -qty))
  }
  const positions = Array.from(nets, ([code, net]) => ({ code, net }))
  return { orders: desk.orders.size, refusals: refusalsAt(desk).length, positions }
}

export function deskViewOf(desk: Blotter, { state, held }: LiveMarket): RoomView['desk'] {
  const entered = [...desk.orders.values()]
    .slice(-MAX_LINES)
    .map((order) => orderViewOf(order, state.listings.get(order.code)))
  const waiting = [...held.values()].filter(({ order }) => order.broker === desk.broker)
  return {
    orders: [...entered, ...waiting.map((each) => heldViewOf(each, dueAt(each, state)))],
    refusals: refusalsAt(desk).slice(-MAX_LINES),
  }
}
