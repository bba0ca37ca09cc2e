import { epochAt, hongKongDate, type IsoDate } from '#shared/market/date'
import { asTime, DAY, SECOND, type Time } from '#shared/market/time'
import type { Announcement, Notice } from '#shared/protocol/views'
import { keyOf, SESSIONS, SIMULATOR_NAME, SUSPENSION, securityCode } from '../codes'
import { MAIN_BOARD } from '../definition'
import type { Message } from '../messages'
import { headlineOf } from '../news'
import { inMilliseconds } from '../packet'
import { Book, type BookMessage } from './book'
import { Security } from './security'
import { isCollecting, nextStart, type SessionStatus } from './sessions'
import { coolingOffFrom } from './vcm'

/** Channels' clocks differ a little. A larger step back means that the sender's clock really changed. */
const CLOCK_SLACK: number = 5 * SECOND
const MAX_CODE: number = 99_999

/** Receives a channel's messages, in order. */
export interface Receiver {
  /** `sent` is in milliseconds since 1970. */
  keepTime(sent: number): void
  /** False if the message contradicts the known state, so that a refresh is needed. */
  apply(message: Message, channel: number): boolean
  /** Messages were lost and cannot be recovered. */
  miss(channel: number): void
  /** The messages that follow give the channel's full state, after a sequence reset or in a refresh. */
  restart(channel: number, newDay: boolean): void
}

/** The market's state, built from an OMD-C feed. */
export class FeedState implements Receiver {
  date: IsoDate | null = null
  now: Time = asTime(0)
  securities: Map<string, Security> = new Map()
  /** By market code, oldest first. Each change makes a new array. */
  sessions: Map<string, { readonly channel: number; readonly received: readonly SessionStatus[] }> = new Map()
  notices: Extract<Notice, { kind: 'announcement' }>[] = []
  /** The simulated market's id, or null if the feed is not from the simulator. */
  simulator: string | null = null
  /** Increases with each change that affects every security. */
  revision: number = 0
  /** Increases when a security is defined or removed. */
  definitions: number = 0
  /** Increases with each sequence reset. */
  day: number = 0
  /** The channels on which messages have been lost since the last refresh. */
  private broken: Set<number>

  /** The `awaited` channels are unknown until they are received from their first message, or refreshed. */
  constructor(awaited: readonly number[] = []) {
    this.broken = new Set(awaited)
  }

  copy(): FeedState {
    return Object.assign(new FeedState(), this, {
      securities: new Map(Array.from(this.securities, ([code, security]) => [code, security.copy()])),
      sessions: new Map(this.sessions),
      notices: [...this.notices],
      broken: new Set(this.broken),
    })
  }

  /** True if no message is missing. */
  get isWhole(): boolean {
    return this.broken.size === 0
  }

  /** The sessions of the security's own market if the feed has sent them, and otherwise of the Main Board. */
  sessionsOf(security?: Security): readonly SessionStatus[] {
    const own = this.sessions.get(security?.said('security-definition')?.market ?? MAIN_BOARD)
    return (own ?? this.sessions.get(MAIN_BOARD) ?? [...this.sessions.values()][0])?.received ?? []
  }

  timeOf(nanoseconds: bigint): Time {
    return this.timeAt(inMilliseconds(nanoseconds))
  }

  keepTime(sent: number): void {
    this.date ??= hongKongDate(sent)
    const now = this.timeAt(sent)
    if (now > this.now || now < this.now - CLOCK_SLACK) this.now = now
  }

  miss(channel: number): void {
    this.broken.add(channel)
    this.revision++
    for (const security of this.securities.values())
      if (security.book?.channel === channel) security.book = { channel, depth: new Book(false) }
  }

  restart(channel: number, newDay: boolean): void {
    this.broken.delete(channel)
    this.revision++
    for (const security of this.securities.values()) security.forget(channel, newDay)
    if (!newDay) return
    for (const [code, { isForgotten }] of this.securities) if (isForgotten) this.securities.delete(code)
    for (const [market, each] of this.sessions) if (each.channel === channel) this.sessions.delete(market)
    Object.assign(this, { date: null, now: asTime(0), notices: [], day: this.day + 1 })
    if (this.securities.size === 0) this.simulator = null
    this.definitions++
  }

  apply(message: Message, channel: number): boolean {
    if ('code' in message) return this.applyToSecurity(message, channel)
    if (message.kind === 'session-status') return this.changeSession(message, channel)
    if (message.kind === 'market-definition')
      this.simulator = message.name.startsWith(SIMULATOR_NAME) ? message.name.slice(SIMULATOR_NAME.length) : null
    const headline = message.kind === 'news' && headlineOf(message)
    if (headline) this.announce({ event: 'news', at: this.now, code: null, headline })
    return true
  }

  private timeAt(sent: number): Time {
    return asTime(this.date ? Math.min(2 * DAY, Math.max(0, sent - epochAt(this.date, asTime(0)))) : 0)
  }

  private security(number: number): Security {
    const code = securityCode(number)
    const security = this.securities.get(code) ?? new Security(code)
    if (!this.securities.has(code)) this.definitions++
    this.securities.set(code, security)
    security.revision++
    return security
  }

  private changeSession({ market, session: id, start, end }: Message<'session-status'>, channel: number): boolean {
    const session = keyOf(SESSIONS, ([each]) => each === id)
    if (!session) return false
    const received = {
      session,
      start: start === 0n ? this.now : this.timeOf(start),
      end: end === 0n ? null : nextStart(this.timeOf(end)),
    }
    const earlier = (this.sessions.get(market)?.received ?? []).filter((each) => each.start <= received.start)
    this.sessions.set(market, {
      channel,
      received: [...(earlier.at(-1)?.session === session ? earlier.slice(0, -1) : earlier), received],
    })
    this.revision++
    if (!isCollecting(session)) for (const security of this.securities.values()) security.rememberBest()
    return true
  }

  private applyToSecurity(message: Extract<Message, { code: number }>, channel: number): boolean {
    if (message.code < 1 || message.code > MAX_CODE) return false
    switch (message.kind) {
      case 'liquidity-provider':
      case 'yield':
      case 'add-odd-lot':
      case 'delete-odd-lot':
        return true
      case 'book-update':
      case 'add-order':
      case 'modify-order':
      case 'delete-order':
        return this.changeBook(this.security(message.code), message, channel)
      case 'ticker':
      case 'trade':
      case 'trade-cancel':
        this.print(this.security(message.code), message, channel)
        return true
      default: {
        const security = this.security(message.code)
        this.note(security, message)
        return security.keep(message, channel)
      }
    }
  }

  private changeBook(security: Security, message: BookMessage, channel: number): boolean {
    security.book ??= { channel, depth: new Book(!this.broken.has(channel)) }
    const fits = security.book.depth.apply(message)
    if (!isCollecting(this.sessionsOf(security).at(-1)?.session)) security.rememberBest()
    return fits
  }

  private print(security: Security, message: Message<'ticker' | 'trade' | 'trade-cancel'>, channel: number): void {
    security.printsChannel = channel
    if (message.kind === 'trade-cancel') security.prints.cancel(message.id, 0)
    else if (message.kind === 'ticker' && message.cancelled) security.prints.cancel(message.id, message.qty)
    else security.prints.add(message, this.timeOf(message.at))
  }

  /** The effects of a message, other than replacing the previous one of its kind. */
  private note(security: Security, message: Message): void {
    const [{ code }, at] = [security, this.now]
    if (message.kind === 'security-definition') this.definitions++
    // The IEP is withdrawn at the match. That change is left out of the auction's history.
    if (message.kind === 'iep' && (message.price !== null || isCollecting(this.sessionsOf(security).at(-1)?.session)))
      security.prints.series.addIndicative({ at, price: message.price, qty: message.qty })
    if (message.kind === 'security-status') {
      const [suspended, told] = [message.suspension === SUSPENSION.suspended, this.lastTold('suspension', code)]
      if (suspended !== (told?.event === 'suspension' && told.suspended))
        this.announce({ event: 'suspension', at, code, suspended })
    }
    const coolingOff = message.kind === 'vcm-trigger' && coolingOffFrom(message, (time) => this.timeOf(time))
    if (coolingOff && this.lastTold('cooling-off', code)?.at !== coolingOff.start)
      this.announce({ event: 'cooling-off', at: coolingOff.start, code, coolingOff })
  }

  /** A refresh repeats what has been announced already. */
  private lastTold(event: Announcement['event'], code: string): Announcement | undefined {
    return this.notices.findLast((notice) => notice.code === code && notice.announcement.event === event)?.announcement
  }

  private announce(announcement: Announcement): void {
    this.notices.push({ kind: 'announcement', at: announcement.at, code: announcement.code, order: null, announcement })
  }
}
