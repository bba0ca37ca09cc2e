import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import type { MarketState } from '../engine/market-state'
import { Tape } from '../market-data/tape'
import { Blotter } from './blotter'

/** The desk of whoever only watches. It hears the announcements and nothing else. */
export const NO_BROKER: string = ''

/** What a market's events add up to: each desk's records, and each instrument's tape. */
export class Ledger {
  private constructor(
    private readonly market: MarketState,
    private readonly desks: Map<string, Blotter>,
    private readonly tapes: ReadonlyMap<string, Tape>,
  ) {}

  static blank(market: MarketState, brokers: readonly string[]): Ledger {
    const tapes = new Map(Array.from(market.listings, ([code, listing]) => [code, new Tape(listing)]))
    return new Ledger(
      market,
      new Map([NO_BROKER, ...brokers].map((broker) => [broker, new Blotter(broker, market)])),
      tapes,
    )
  }

  /** How many lines the desks hold between them. */
  get size(): number {
    return [...this.desks.values()].reduce((sum, { history }) => sum + history.length, 0)
  }

  /** For a copy of its market. */
  copy(market: MarketState): Ledger {
    const desks = new Map(Array.from(this.desks, ([broker, desk]) => [broker, desk.copy(market)]))
    const tapes = new Map(Array.from(this.tapes, ([code, tape]) => [code, tape.copy(market.listing(code))]))
    return new Ledger(market, desks, tapes)
  }

  /** A broker who has not been seated before has done nothing yet, and is told the day's announcements. */
  desk(broker: string): Blotter {
    const known = this.desks.get(broker)
    if (known) return known
    const desk = new Blotter(broker, this.market)
    desk.notices.push(...this.desk(NO_BROKER).notices)
    this.desks.set(broker, desk)
    return desk
  }

  tape(code: string): Tape {
    return present(this.tapes.get(code), 'the tape')
  }

  record(event: MarketEvent): void {
    if (event.code !== null) this.tapes.get(event.code)?.record(event)
    // A full room is spared the busiest events, which only their parties hear.
    switch (event.event) {
      case 'indicative':
        break
      case 'accepted':
        this.tell(event.order.broker, event)
        break
      case 'trade': {
        const buyer = this.desks.get(event.buyer)
        const seller = this.desks.get(event.seller)
        buyer?.record(event)
        if (seller !== buyer) seller?.record(event)
        break
      }
      case 'amended':
      case 'cancelled':
        this.tell(this.market.orders.get(event.id)?.broker ?? NO_BROKER, event)
        break
      default:
        for (const desk of this.desks.values()) desk.record(event)
    }
  }

  private tell(broker: string, event: MarketEvent): void {
    this.desks.get(broker)?.record(event)
  }
}
