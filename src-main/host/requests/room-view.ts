import { bookSide } from '#shared/market/order'
import type { RoomView, SeatSummary } from '#shared/protocol/room'
import type { Notice } from '#shared/protocol/views'
import type { Blotter } from '../../oms/desk/blotter'
import { heldView } from '../../oms/desk/held-orders'
import { withOutlook } from '../../oms/simulated/outlook'
import type { LiveMarket } from '../market/live-market'

const MAX_LINES: number = 200

function refusalsAt({ notices }: Blotter): Notice[] {
  return notices.filter(({ kind }) => kind === 'refused')
}

export function activityAt(blotter: Blotter): Pick<SeatSummary, 'orders' | 'refusals' | 'positions'> {
  const nets = new Map<string, number>()
  for (const { code, side, qty } of blotter.validFills())
    nets.set(code, (nets.get(code) ?? 0) + (bookSide(side) === 'buy' ? qty : -qty))
  const positions = Array.from(nets, ([code, net]) => ({ code, net }))
  return { orders: blotter.orders.size, refusals: refusalsAt(blotter).length, positions }
}

export function blotterViewOf(blotter: Blotter, { state, ledger }: LiveMarket): RoomView['desk'] {
  const held = [...ledger.desk.held.values()].filter(({ order }) => order.broker === blotter.broker)
  const entered = [...blotter.orders.values()].slice(-MAX_LINES).map((order) => withOutlook(order, state))
  return {
    orders: [...entered, ...held.map((each) => heldView(each, state))],
    refusals: refusalsAt(blotter).slice(-MAX_LINES),
  }
}
