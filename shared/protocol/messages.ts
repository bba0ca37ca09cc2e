import type { Time } from '../market/time'
import type { RiskLimits } from '../risk/limits'
import type { Hours } from '../rules/hours'
import type { SourceView } from './data-source'
import type { Fault } from './problem'
import type { JournalSummary, Moment, ReplayView } from './replay'
import type { Reply } from './replies'
import type { ReviewProgress } from './review'
import type { SeatView } from './room'
import type { Tail } from './tail'
import type { BookView, ClockView, Fill, History, MarketView, Notice, OrderEvent, OrderView, Quote } from './views'
import type { WireView } from './wire'

export const PROTOCOL_VERSION: number = 1

export type HistoryTails = { readonly code: string } & {
  readonly [Series in keyof History]?: Tail<History[Series][number]>
}

/** All that has changed for one terminal since its last update. */
export interface Update {
  /** Time has jumped: this is all there is, and what came before is to be forgotten. */
  readonly afresh?: true
  readonly clock: ClockView
  /** In a replay. Null before the first entry. */
  readonly moment?: Moment | null
  /** By `timetableKey`. */
  readonly hours: Readonly<Record<string, Hours>>
  readonly quotes: readonly Quote[]
  readonly books: readonly BookView[]
  readonly histories: readonly HistoryTails[]
  readonly orders: readonly OrderView[]
  readonly fills?: Tail<Fill>
  readonly notices?: Tail<Notice>
  readonly orderEvents?: Tail<OrderEvent>
}

/** A snapshot. The terminal forgets all it knew. */
export interface MarketMessage {
  readonly type: 'market'
  readonly version: number
  /** Names the host's live market, and survives the host's restart. */
  readonly live: string
  readonly seat: SeatView
  readonly market: MarketView
  readonly replay: ReplayView | null
  readonly update: Update
  readonly wire?: WireView
  /** The first release's host sends neither this nor `limits`. */
  readonly source?: SourceView
  /** The limits that the host holds this seat to. */
  readonly limits?: RiskLimits
}

/** Every message from a venue. */
export type ServerMessage =
  | MarketMessage
  | { readonly type: 'update'; readonly update: Update }
  | { readonly type: 'reply'; readonly serial: number | null; readonly reply: Reply }
  /** Comes before the reply to a review's request, while that takes a while. */
  | ({ readonly type: 'progress' } & ReviewProgress)
  /** The file named at launch could not be opened. */
  | { readonly type: 'fault'; readonly fault: Fault }
  /** Why the journal cannot be written, or null once it can. Meanwhile the market stands still. */
  | { readonly type: 'journal'; readonly trouble: Fault | null }
  | { readonly type: 'limits'; readonly limits: RiskLimits }
  | { readonly type: 'wire'; readonly wire: WireView | null }
  /** An earlier market ended without closing its journal, and can be resumed. */
  | { readonly type: 'interrupted'; readonly journal: JournalSummary }
  | Recovery
  /** The host has failed, and will say nothing more. */
  | { readonly type: 'stopped'; readonly detail: string }

/** On a WebSocket, each connection's messages are numbered from 1. */
export type WireMessage = (ServerMessage | { readonly type: 'heartbeat' }) & { readonly seq: number }

export const CLOSE_CODES = { flood: 1008, removed: 4001, displaced: 4002 } as const

export type LinkTrouble =
  | { readonly cause: 'dropped' | 'silent' | 'working' | 'gap' | 'refused' | 'removed' | 'displaced' | 'sealed' }
  | { readonly cause: 'version'; readonly version: number }
  | { readonly cause: 'unreachable' | 'untrusted'; readonly systemCode: string }

/** A window or the engine crashed, and has been started again. */
export type Recovery = { readonly type: 'recovered'; readonly detail: string } & (
  | { readonly what: 'window' }
  | {
      readonly what: 'engine'
      /** Where the market was taken up from its journal. Null if it could not be. */
      readonly at: Time | null
      readonly fault: Fault | null
      /** It was attached to a market over HKEX's protocols, and no longer is. */
      readonly attached: boolean
    }
)

/** What a terminal hears: its venue, and news of the link between them. */
export type HostMessage =
  | ServerMessage
  /** Null when the link is good again without a new snapshot. */
  | { readonly type: 'link'; readonly trouble: LinkTrouble | null }
  /** The order may or may not have arrived. Its reply will say. */
  | { readonly type: 'unknown'; readonly serial: number }
  /** The terminal is being attached to another venue. No reply will come to anything that it has asked. */
  | { readonly type: 'turned' }
  /** No reply will come. */
  | { readonly type: 'undelivered'; readonly serial: number; readonly sent: boolean }
