import { isDeepStrictEqual } from 'node:util'
import { epochAt, type IsoDate } from '#shared/market/date'
import type { MarketEvent } from '#shared/market/events'
import { asTime, DAY, earliest, type Time } from '#shared/market/time'
import { type Hours, scheduledPhase } from '#shared/rules/hours'
import { timetableKey } from '#shared/rules/timetable'
import type { Listing } from '../../../engine/listing'
import { Playback } from '../../../history/playback'
import type { DaySetup, JournalRecord } from '../../../history/recording'
import { shortId } from '../../../oms/simulated/exchange-port'
import { SESSION_OF, SESSIONS, type Session, SIMULATOR_NAME, securityNumber } from '../codes'
import { MAIN_BOARD } from '../definition'
import type { Message } from '../messages'
import { newsOf } from '../news'
import { inNanoseconds } from '../packet'
import { SecurityPublisher } from './security-publisher'

const AUTOMATIC: string = '0'

/** The feed has one session for all securities. It follows those that are open, or else those that open first. */
function leading(timetables: readonly Hours[]): Hours | undefined {
  const next = ({ spans, current }: Hours): number =>
    spans[current + 1]?.start ?? 2 * DAY - (spans[current]?.start ?? 0)
  return (
    timetables.find((hours) => scheduledPhase(hours) !== 'closed') ??
    [...timetables].sort((a, b) => next(a) - next(b))[0]
  )
}

/** Turns a day's recorded events into the Securities Standard feed. Futures are not on it. */
export class Publisher {
  private readonly playback: Playback
  private readonly date: IsoDate
  private readonly securityPublishers: Map<string, SecurityPublisher> = new Map()
  /** One listing for each timetable. */
  private readonly listingByTimetable: Map<string, Listing> = new Map()
  private readonly changedSecurities: Set<SecurityPublisher>
  private readonly market: Message
  private session: Message | null = null
  private unsent: Message[]
  private headlines: number = 0

  /** `id` distinguishes this market from the simulator's other markets. */
  constructor(setting: DaySetup, id: string) {
    const { day } = setting.rules
    this.playback = Playback.atStart(setting)
    this.date = day.date
    for (const [code, listing] of this.playback.listings) {
      const number = listing.terms.contract ? null : securityNumber(code)
      if (number === null) continue
      this.securityPublishers.set(code, new SecurityPublisher(number, listing, day))
      this.listingByTimetable.set(timetableKey(listing.terms), listing)
    }
    this.changedSecurities = new Set(this.securityPublishers.values())
    const name = SIMULATOR_NAME + shortId(id)
    this.market = {
      kind: 'market-definition',
      market: MAIN_BOARD,
      name,
      currency: 'HKD',
      securities: this.securityPublishers.size,
    }
    this.unsent = [this.market]
  }

  /** How many journal records it has processed. */
  get position(): number {
    return this.playback.position
  }

  /** A packet's time. The securities' day ends at midnight, though the futures' runs on. */
  sendTime(now: Time = this.playback.now): number {
    return epochAt(this.date, earliest(now, asTime(DAY - 1)))
  }

  follow(entry: JournalRecord): void {
    this.playback.play(entry, (event) => this.onEvent(event))
  }

  /** The messages for changes since the last call. */
  news(): Message[] {
    const news = [
      ...this.unsent,
      ...this.newSession(),
      ...[...this.changedSecurities].flatMap((securityPublisher) => securityPublisher.news()),
    ]
    this.unsent = []
    this.changedSecurities.clear()
    return news
  }

  /** The market as of the last `news`, without its trades. */
  refresh(): Message[] {
    return [
      this.market,
      ...(this.session ? [this.session] : []),
      ...[...this.securityPublishers.values()].flatMap((each) => each.refresh()),
    ]
  }

  private onEvent(event: MarketEvent): void {
    if (event.event === 'news') this.unsent.push(...newsOf(event.headline, ++this.headlines, this.sendTime()))
    const securityPublisher = this.securityPublishers.get(event.code ?? '')
    if (!securityPublisher || event.event === 'refused') return
    this.changedSecurities.add(securityPublisher)
    if (event.event === 'trade')
      securityPublisher.trade(event, this.playback.orders.get(event.sell)?.side === 'short-sell')
    if (event.event === 'trade-rejected') securityPublisher.rejectTrade(event.trade)
    if (event.event === 'close') securityPublisher.close()
  }

  /** It reads the public hours, so a random time is not sent before it happens. */
  private newSession(): Message[] {
    const hours = leading(Array.from(this.listingByTimetable.values(), (listing) => listing.hours))
    if (!hours) return []
    const [phase, { spans, current }] = [scheduledPhase(hours), hours]
    const [session, status] = SESSIONS[current === 0 ? 'not-yet-open' : (SESSION_OF[phase] ?? (phase as Session))]
    const [start = 0n, end = 0n] = spans
      .slice(current, current + 2)
      .map((span) => inNanoseconds(epochAt(this.date, span.start)))
    const message: Message = {
      kind: 'session-status',
      market: MAIN_BOARD,
      session,
      status,
      control: AUTOMATIC,
      start,
      end,
    }
    if (isDeepStrictEqual(message, this.session)) return []
    this.session = message
    // The nominal price can change with the session alone.
    for (const securityPublisher of this.securityPublishers.values()) this.changedSecurities.add(securityPublisher)
    return [message]
  }
}
