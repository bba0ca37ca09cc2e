import type { Time } from '../market/time'
import type { RiskLimits } from '../risk/limits'
import type { Hours } from '../rules/hours'
import type { SourceView } from './data-source'
import type { DeskUpdate } from './desk-views'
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
  /** Set after a jump in time. The terminal discards its earlier state and uses only this update. */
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
  readonly desk?: DeskUpdate
}

/** A snapshot. It replaces all of the terminal's state. */
export interface MarketMessage {
  readonly type: 'market'
  readonly version: number
  /** The id of the host's live market. It stays the same after the host restarts. */
  readonly live: string
  readonly seat: SeatView
  readonly market: MarketView
  readonly replay: ReplayView | null
  readonly update: Update
  readonly wire?: WireView
  /** The first release's host sends neither this nor `limits`. */
  readonly source?: SourceView
  /** The limits that the host enforces for this seat. */
  readonly limits?: RiskLimits
}

/** Every message from a host. */
export type ServerMessage =
  | MarketMessage
  | { readonly type: 'update'; readonly update: Update }
  | { readonly type: 'reply'; readonly serial: number | null; readonly reply: Reply }
  /** Sent before the reply to a slow review request. */
  | ({ readonly type: 'progress' } & ReviewProgress)
  /** The file named at launch could not be opened. */
  | { readonly type: 'fault'; readonly fault: Fault }
  /** Why the journal cannot be written, or null once it can. The market is stopped until then. */
  | { readonly type: 'journal'; readonly trouble: Fault | null }
  | { readonly type: 'limits'; readonly limits: RiskLimits }
  | { readonly type: 'wire'; readonly wire: WireView | null }
  /** An earlier market ended without closing its journal, and can be resumed. */
  | { readonly type: 'interrupted'; readonly journal: JournalSummary }
  | Recovery
  /** The host has failed and sends no more messages. */
  | { readonly type: 'stopped'; readonly detail: string }

/** On a WebSocket, each connection's messages are numbered from 1. */
export type WireMessage = (ServerMessage | { readonly type: 'heartbeat' }) & { readonly seq: number }

export const CLOSE_CODES = { flood: 1008, removed: 4001, displaced: 4002 } as const

export type LinkError =
  | { readonly cause: 'dropped' | 'silent' | 'working' | 'gap' | 'refused' | 'removed' | 'displaced' | 'sealed' }
  | { readonly cause: 'version'; readonly version: number }
  | { readonly cause: 'unreachable' | 'untrusted'; readonly systemCode: string }

/** A window or the engine crashed, and has been started again. */
export type Recovery = { readonly type: 'recovered'; readonly detail: string } & (
  | { readonly what: 'window' }
  | {
      readonly what: 'engine'
      /** The market time restored from the journal. Null if the market could not be restored. */
      readonly at: Time | null
      readonly fault: Fault | null
      /** It was attached to a market over HKEX's protocols, and no longer is. */
      readonly attached: boolean
    }
)

/** Everything that a terminal receives: its host's messages, and the state of the link. */
export type HostMessage =
  | ServerMessage
  /** Null when the link is good again without a new snapshot. */
  | { readonly type: 'link'; readonly trouble: LinkError | null }
  /** The order may or may not have arrived. Its reply will say. */
  | { readonly type: 'unknown'; readonly serial: number }
  /** The terminal is switching to another host. Pending requests will get no reply. */
  | { readonly type: 'turned' }
  /** No reply will come. */
  | { readonly type: 'undelivered'; readonly serial: number; readonly sent: boolean }
