import type { IsoDate } from '#shared/market/date'
import type { MarketMessage, Reply } from '#shared/protocol/messages'
import type { Moment } from '#shared/protocol/replay'
import type { Envelope } from '#shared/protocol/requests'
import type { MarketView } from '#shared/protocol/views'
import type { WireView } from '#shared/protocol/wire'
import { timetableOn } from '#shared/rules/calendar'
import type { Terms } from '#shared/rules/terms'
import { momentOf } from '../replay/timeline'
import { discreetMoment, discreetReplay } from '../room/discretion'
import type { FeedSource } from '../session/feed'
import { marketSource } from '../session/market-source'
import { marketViewOf } from '../session/shown-market'
import type { Seat } from './seat'

/** What a seat's screens show just now. */
export interface Showing {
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
export interface Outside {
  /** Null until the feed has defined a security. */
  readonly showing: Showing | null
  readonly wire: WireView
  /** Null for a request that is the host's to answer. */
  answer(envelope: Envelope): Reply | Promise<Reply> | null
  close(): void
}

export function outsideViewOf(date: IsoDate, dealer: string, instruments: readonly Terms[]): MarketView {
  return { title: null, date, timetable: timetableOn(date), seed: null, dealer, lesson: null, instruments }
}

/** The host's own market, live or replayed. */
export function showingAt(seat: Seat): Showing {
  const { investigation, shown, realFeed, stage, trusted, broker } = seat
  const view = investigation?.view ?? null
  function moment(): Moment | null {
    const entry = shown.recording.entries[shown.position - 1]
    return entry ? (trusted ? momentOf(entry) : discreetMoment(momentOf(entry), entry, seat.desk)) : null
  }
  return {
    subject: view ?? stage.live,
    realFeed,
    catchUp() {
      investigation?.shown.catchUp()
      return shown.ledger
    },
    source: () => marketSource(shown, seat.desk, realFeed),
    introduction: () => ({
      live: stage.live.id,
      market: marketViewOf(shown.recording, broker, trusted, trusted ? shown.notes : undefined),
      replay: view && !trusted ? discreetReplay(view, shown.recording, stage.live.market.ledger.desk(broker)) : view,
    }),
    moment: investigation ? moment : undefined,
  }
}
