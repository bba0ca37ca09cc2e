import type { MarketEvent, Refused, Trade } from '#shared/market/events'
import { opposite, SIDES } from '#shared/market/order'
import type { Fill, Notice } from '#shared/protocol/views'
import type { Exchange } from '../engine/exchange'
import type { Order } from '../engine/order'

/** One broker's part in the day: their orders, their fills, and what the exchange has told them. */
export class Desk {
  readonly orders: Map<string, Order> = new Map()
  readonly fills: Fill[] = []
  readonly notices: Notice[] = []

  constructor(
    readonly broker: string,
    private readonly exchange: Exchange,
  ) {}

  record(event: MarketEvent): void {
    switch (event.event) {
      case 'accepted':
        if (event.order.broker === this.broker) this.adopt(event.order.id)
        break
      case 'refused':
        this.recordRefusal(event)
        break
      case 'cancelled':
        if (this.orders.has(event.id)) {
          this.notices.push({ kind: 'cancelled', at: event.at, code: event.code, order: event.id, why: event.why })
        }
        break
      case 'trade':
        this.recordTrade(event)
        break
    }
  }

  private adopt(id: string): void {
    const order = this.exchange.orders.get(id)
    if (order?.broker === this.broker) this.orders.set(id, order)
  }

  private recordRefusal({ at, code, command, refusal }: Refused): void {
    const own = command.do === 'new' ? command.broker === this.broker : this.orders.has(command.id)
    if (!own) return
    this.adopt(command.id)
    this.notices.push({ kind: 'refused', at, code, order: command.id, action: command.do, refusal })
  }

  private recordTrade(trade: Trade): void {
    const { at, code, price, qty, flag } = trade
    const brokers = { buy: trade.buyer, sell: trade.seller }
    for (const side of SIDES) {
      const order = this.orders.get(trade[side])
      if (!order) continue
      const fill = { at, code, order: order.id, side: order.side, price, qty }
      this.fills.push({ ...fill, counterparty: brokers[opposite(side)], flag })
      // One match can fill an order in many pieces; the dealer is told once.
      const last = this.notices.at(-1)
      const continues = last?.kind === 'filled' && last.order === order.id && last.at === at && last.price === price
      if (continues) this.notices.pop()
      this.notices.push({ ...fill, kind: 'filled', qty: continues ? last.qty + qty : qty })
    }
  }
}
