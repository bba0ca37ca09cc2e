import type { IsoDate } from '#shared/market/date'
import type { SourceView } from '#shared/protocol/data-source'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import type { MarketMessage } from '#shared/protocol/messages'
import type { Moment } from '#shared/protocol/replay'
import type { Reply } from '#shared/protocol/replies'
import type { DealingRequest, Request } from '#shared/protocol/requests'
import type { MarketView } from '#shared/protocol/views'
import type { WireView } from '#shared/protocol/wire'
import { timetableOn } from '#shared/rules/calendar'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { RiskCheck } from '../../oms/checks/risk-check'
import type { DeskDay } from '../../oms/desk/desk-day'
import type { VenueAnswer } from '../../oms/desk/execution-venue'
import type { OrderSender, RequestIds } from '../../oms/oms'
import type { FeedSource } from './feed-source'

/** What a source shows now. */
export interface Display {
  /** When this changes, a terminal gets a new snapshot. */
  readonly subject: object
  /** When this changes, time has jumped. */
  readonly timeline: object
  feed(): FeedSource
  snapshot(): Pick<MarketMessage, 'live' | 'market' | 'replay'>
  /** In a replay. */
  moment?(): Moment | null
}

export interface SourceDeskDay extends DeskDay {
  /** A replay has none. */
  readonly risk?: RiskCheck
}

/** The source of a seat's market data. The host refuses every request that needs a capability which `view` lacks. */
export interface DataSource {
  readonly view: SourceView
  /** The health of its links, if it has any. */
  readonly wire?: WireView
  /** True once the seat must go back to the live market. */
  readonly isOutdated?: boolean
  /** Advances the source to its clock. Null while it has nothing to show. */
  catchUp(): Display | null
  /** Absent if no order can go through it. */
  submit?(request: DealingRequest, ids: RequestIds): VenueAnswer
  supervise?(request: SupervisorRequest): Reply | Promise<Reply>
  /** Runs `change`, and lets its reply through only once what it recorded is on the disk. */
  durably?(change: () => Reply | Promise<Reply>): Reply | Promise<Reply>
  /** Sends what is due, whether or not a terminal is looking. The live market does this by its own clock. */
  work?(): void
  /** Null or absent if it has no desk. */
  readonly deskDay?: SourceDeskDay | null
  /** Overrides the host's handling of a request for this source. Null leaves it to the host. */
  answer?(request: Request): Reply | null
  close?(): void
}

/** What a source needs to know about the seat that looks at it. */
export interface SourceSeat extends OrderSender {
  /** Its broker number in the live market, which `broker` may not be during a replay. */
  readonly liveBroker: string
  /** An instructor, who may see everything. */
  readonly trusted: boolean
  /** It may see only what a real feed would carry. */
  readonly realFeed: boolean
}

export function externalViewOf(date: IsoDate, dealer: string, instruments: readonly ReferenceData[]): MarketView {
  return { title: null, date, timetable: timetableOn(date), seed: null, dealer, lesson: null, instruments }
}
