import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import type { MarketState } from '../engine/market-state'
import { Desk } from './desk'
import { Tape } from './tape'

/** What a market's events add up to: the desk's records, and each instrument's tape. */
export class Ledger {
  private constructor(
    readonly desk: Desk,
    private readonly tapes: ReadonlyMap<string, Tape>,
  ) {}

  static blank(market: MarketState, dealer: string): Ledger {
    const tapes = new Map(Array.from(market.listings, ([code, listing]) => [code, new Tape(listing)]))
    return new Ledger(new Desk(dealer, market), tapes)
  }

  /** For a copy of its market. */
  copy(market: MarketState): Ledger {
    const tapes = new Map(Array.from(this.tapes, ([code, tape]) => [code, tape.copy(market.listing(code))]))
    return new Ledger(this.desk.copy(market), tapes)
  }

  tape(code: string): Tape {
    return present(this.tapes.get(code), 'the tape')
  }

  record(event: MarketEvent): void {
    if (event.code !== null) this.tapes.get(event.code)?.record(event)
    this.desk.record(event)
  }
}
