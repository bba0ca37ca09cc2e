import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import type { Announcement } from '#shared/protocol/views'
import type { MarketState } from '../../engine/market-state'
import type { JournalRecord } from '../../history/recording'
import { SEAT_BROKER } from '../../history/roster'
import { Tape } from '../../market-data/tape'
import { Blotter } from '../desk/blotter'
import { Desk, type SnapshotOf } from '../desk/desk'
import { snapshotOf } from '../desk/execution-venue'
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

function snapshotsIn(market: MarketState): SnapshotOf {
  return (code) => {
    const listing = market.listings.get(code)
    return listing ? snapshotOf(listing) : null
  }
}

/** The brokers whose requests are in the desk's records. */
export function deskBrokersIn(entries: readonly JournalRecord[]): Set<string> {
  const brokers = new Set<string>()
  for (const { desk } of entries) for (const { broker } of desk ?? []) brokers.add(broker)
  return brokers
}

/** What a simulated market's records add up to: the firm's desk, other brokers' blotters, and each instrument's tape. */
export class Ledger {
  private readonly reports: ExchangeReports

  /** `others` are the blotters of brokers that are not the firm's. */
  private constructor(
    market: MarketState,
    readonly desk: Desk,
    private readonly others: Map<string, Blotter>,
    private readonly tapes: ReadonlyMap<string, Tape>,
  ) {
    this.reports = new ExchangeReports(
      market,
      (broker) => desk.blotters.get(broker) ?? others.get(broker),
      (code) => this.tape(code).tradeCount,
    )
  }

  /** A seat's broker number is always the firm's, whether or not it is among `own`. */
  static blank(market: MarketState, own: Iterable<string>): Ledger {
    const tapes = new Map(Array.from(market.listings, ([code, listing]) => [code, new Tape(listing)]))
    const desk = new Desk(snapshotsIn(market))
    for (const broker of new Set(own)) if (broker !== NO_BROKER) desk.addBlotter(broker)
    return new Ledger(market, desk, new Map([[NO_BROKER, new Blotter(NO_BROKER)]]), tapes)
  }

  /** The lines in all the blotters and in the desk's log. */
  get size(): number {
    return this.blotters.reduce((sum, { history }) => sum + history.length, this.desk.log.length)
  }

  /** For a copy of its market. */
  copy(market: MarketState): Ledger {
    const others = new Map(Array.from(this.others, ([broker, blotter]) => [broker, blotter.copy()]))
    const tapes = new Map(Array.from(this.tapes, ([code, tape]) => [code, tape.copy(market.listing(code))]))
    return new Ledger(market, this.desk.copy(snapshotsIn(market)), others, tapes)
  }

  /** A new broker's blotter starts with the day's announcements. */
  blotter(broker: string): Blotter {
    const known = this.desk.blotters.get(broker) ?? this.others.get(broker)
    if (known) return known
    const blotter = SEAT_BROKER.test(broker) ? this.desk.addBlotter(broker) : new Blotter(broker)
    if (!this.desk.blotters.has(broker)) this.others.set(broker, blotter)
    for (const notice of this.blotter(NO_BROKER).notices) blotter.apply({ kind: 'notice', notice })
    return blotter
  }

  tape(code: string): Tape {
    return present(this.tapes.get(code), 'the tape')
  }

  record(event: MarketEvent): void {
    const { at, code } = event
    if (code !== null) this.tapes.get(code)?.record(event)
    if (event.event === 'phase' || event.event === 'hours') this.desk.version++
    if (isAnnouncement(event)) {
      const notice = { kind: 'announcement', at, code, order: null, announcement: event } as const
      for (const blotter of this.blotters) blotter.apply({ kind: 'notice', notice })
    } else this.reports.report(event)
  }

  /** Takes the firm's own part of a journal record. It comes before the record's events. */
  restore({ at, desk = [], held }: JournalRecord): void {
    for (const record of desk) this.desk.apply(record)
    if (held) this.desk.applyHeld(held, at)
  }

  private get blotters(): Blotter[] {
    return [...this.desk.blotters.values(), ...this.others.values()]
  }
}
