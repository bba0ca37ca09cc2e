import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import type { Time } from '#shared/market/time'
import type { Announcement } from '#shared/protocol/views'
import type { MarketState } from '../../engine/market-state'
import type { HeldOrder } from '../../history/held-order'
import { Tape } from '../../market-data/tape'
import { Blotter } from '../blotter'
import { ExchangeReports } from './exchange-reports'

/** The broker number of an observer, whose blotter has only the announcements. */
export const NO_BROKER: string = ''

const ANNOUNCEMENTS: ReadonlySet<string> = new Set<Announcement['event']>([
  'cooling-off',
  'called',
  'suspension',
  'weather',
  'news',
])

function isAnnouncement(event: MarketEvent): event is Announcement {
  return ANNOUNCEMENTS.has(event.event)
}

/** What a simulated market's events add up to: each broker's blotter, and each instrument's tape. */
export class Ledger {
  private readonly reports: ExchangeReports

  private constructor(
    market: MarketState,
    private readonly blotters: Map<string, Blotter>,
    private readonly tapes: ReadonlyMap<string, Tape>,
  ) {
    this.reports = new ExchangeReports(market, (broker) => blotters.get(broker))
  }

  static blank(market: MarketState, brokers: readonly string[]): Ledger {
    const tapes = new Map(Array.from(market.listings, ([code, listing]) => [code, new Tape(listing)]))
    return new Ledger(market, new Map([NO_BROKER, ...brokers].map((broker) => [broker, new Blotter(broker)])), tapes)
  }

  /** The lines of order history in all the blotters. */
  get size(): number {
    return [...this.blotters.values()].reduce((sum, { history }) => sum + history.length, 0)
  }

  /** For a copy of its market. */
  copy(market: MarketState): Ledger {
    const blotters = new Map(Array.from(this.blotters, ([broker, blotter]) => [broker, blotter.copy()]))
    const tapes = new Map(Array.from(this.tapes, ([code, tape]) => [code, tape.copy(market.listing(code))]))
    return new Ledger(market, blotters, tapes)
  }

  /** A new broker's blotter starts with the day's announcements. */
  blotter(broker: string): Blotter {
    const known = this.blotters.get(broker)
    if (known) return known
    const blotter = new Blotter(broker)
    for (const notice of this.blotter(NO_BROKER).notices) blotter.apply({ kind: 'notice', notice })
    this.blotters.set(broker, blotter)
    return blotter
  }

  tape(code: string): Tape {
    return present(this.tapes.get(code), 'the tape')
  }

  record(event: MarketEvent): void {
    const { at, code } = event
    if (code !== null) this.tapes.get(code)?.record(event)
    if (isAnnouncement(event)) {
      const notice = { kind: 'announcement', at, code, order: null, announcement: event } as const
      for (const blotter of this.blotters.values()) blotter.apply({ kind: 'notice', notice })
    } else this.reports.report(event)
  }

  /** The exchange never hears of a held order that a limit stops, so its notice comes from here. */
  recordHeld({ order: { id, code, broker }, refusal }: HeldOrder, at: Time): void {
    if (refusal)
      this.blotters.get(broker)?.apply({ kind: 'notice', notice: { kind: 'refused', at, code, order: id, refusal } })
  }
}
