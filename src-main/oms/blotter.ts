import { isManual, type MarketEvent, type Refused, type Trade } from '#shared/market/events'
import { opposite, SIDES } from '#shared/market/order'
import type { Fill, Notice, OrderEvent } from '#shared/protocol/views'
import type { MarketState } from '../engine/market-state'
import type { Order } from '../engine/order'
import { addFillNotice } from './fill-notice'
import { orderEvents } from './order-history'

/** One broker's part in the day: their orders, their fills, and what the exchange has told them. */
export class Blotter {
  readonly orders: Map<string, Order> = new Map()
  readonly fills: Fill[] = []
  readonly notices: Notice[] = []
  readonly history: OrderEvent[] = []

  constructor(
    readonly broker: string,
    private readonly market: MarketState,
  ) {}

  /** For a copy of its market. An order that has ended never changes, so it is shared. */
  copy(market: MarketState): Blotter {
    const { fills, notices, history } = this
    const copy = Object.assign(new Blotter(this.broker, market), {
      fills: [...fills],
      notices: [...notices],
      history: [...history],
    })
    for (const [id, order] of this.orders) copy.orders.set(id, market.orders.get(id) ?? order)
    return copy
  }

  isCounterpartyTo(id: string): boolean {
    const record = this.market.manualTrades.records.get(id)
    return record !== undefined && this.isPartyTo(record.trade) && record.report.reporter !== this.broker
  }

  record(event: MarketEvent): void {
    const { at, code } = event
    switch (event.event) {
      case 'accepted':
        if (event.order.broker === this.broker) this.adopt(event.order.id)
        break
      case 'refused':
        this.recordRefusal(event)
        break
      case 'cancelled':
        if (this.orders.has(event.id))
          this.notices.push({ kind: 'cancelled', at, code, order: event.id, why: event.why })
        break
      case 'converted':
        if (this.orders.has(event.id))
          this.notices.push({ kind: 'converted', at, code, order: event.id, price: event.price, atCop: event.atCop })
        break
      case 'trade':
        if (this.isPartyTo(event)) this.recordTrade(event)
        break
      case 'trade-rejected':
        if (this.isPartyTo(event.trade)) this.notices.push({ kind: 'trade-rejected', at, code, order: event.trade.buy })
        break
      case 'cooling-off':
      case 'called':
      case 'suspension':
      case 'weather':
      case 'news':
        this.notices.push({ kind: 'announcement', at, code, order: null, announcement: event })
        break
    }
    if (this.orders.size > 0) this.history.push(...orderEvents(event, this.orders))
  }

  private isPartyTo({ buyer, seller }: Trade): boolean {
    return buyer === this.broker || seller === this.broker
  }

  private adopt(id: string): void {
    const order = this.market.orders.get(id)
    if (order?.broker === this.broker) this.orders.set(id, order)
  }

  private recordRefusal({ at, code, command, refusal }: Refused): void {
    if (!('id' in command)) return
    const { id } = command
    const reported = command.do === 'manual-trade' && command.reporter === this.broker
    const known = this.orders.has(id) || reported || this.isCounterpartyTo(id)
    if (!('broker' in command ? command.broker === this.broker : known)) return
    this.adopt(id)
    this.notices.push({ kind: 'refused', at, code, order: id, refusal })
  }

  private recordTrade(trade: Trade): void {
    const { at, code, price, qty, flag } = trade
    const brokers = { buy: trade.buyer, sell: trade.seller }
    for (const side of SIDES.filter((each) => brokers[each] === this.broker)) {
      const order = trade[side]
      const fill = { at, code, order, side: this.orders.get(order)?.side ?? side, price, qty }
      const manual = isManual(flag) ? this.market.manualTrades.records.get(order) : undefined
      const entered = manual?.report.reporter === this.broker ? manual.report : this.orders.get(order)
      const rejectable =
        manual && this.isCounterpartyTo(order)
          ? { betweenTwoBrokers: manual.betweenTwoBrokers, inCas: manual.inCas }
          : null
      this.fills.push({
        ...fill,
        account: entered?.account,
        counterparty: this.market.listing(code).terms.contract ? null : brokers[opposite(side)],
        flag,
        rejectable,
      })
      addFillNotice(this.notices, { ...fill, kind: 'filled', manual: manual !== undefined })
    }
  }
}
