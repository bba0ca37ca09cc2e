import type { IsoDate } from '#shared/market/date'
import type { MarketMessage, Reply } from '#shared/protocol/messages'
import type { Moment } from '#shared/protocol/replay'
import type { Envelope } from '#shared/protocol/requests'
import type { MarketView } from '#shared/protocol/views'
import type { WireView } from '#shared/protocol/wire'
import { timetableOn } from '#shared/rules/calendar'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { FeedSource } from './feed-source'

/** What a seat's screens show just now. */
export interface DataSource {
  /** When it is another, a terminal gets a new snapshot. */
  readonly subject: object
  readonly realFeed: boolean
  /** Brings it up to its clock. When what it returns is another, time has jumped. */
  catchUp(): object
  source(): FeedSource
  introduction(): Pick<MarketMessage, 'live' | 'market' | 'replay'>
  /** In a replay. */
  moment?(): Moment | null
}

/** A market that is known only from HKEX's protocols: one that is attached, or a capture. */
export interface ExternalMarket {
  /** Null until the feed has defined a security. */
  readonly showing: DataSource | null
  readonly wire: WireView
  /** Null for a request that is the host's to answer. */
  answer(envelope: Envelope): Reply | Promise<Reply> | null
  close(): void
}

export function externalViewOf(date: IsoDate, dealer: string, instruments: readonly ReferenceData[]): MarketView {
  return { title: null, date, timetable: timetableOn(date), seed: null, dealer, lesson: null, instruments }
}
