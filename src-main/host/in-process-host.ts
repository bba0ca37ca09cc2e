import { z } from 'zod'
import type { Reply, VenueMessage } from '#shared/protocol/messages'
import { InputError, objection } from '#shared/protocol/problem'
import type { JournalSummary } from '#shared/protocol/replay'
import {
  type Envelope,
  envelope,
  isDealing,
  isInquiry,
  isInstructing,
  isReplaying,
  isReviewing,
  type Request,
} from '#shared/protocol/requests'
import { isLoopback } from '../platform/address'
import { logFault } from '../platform/log'
import type { Stage } from './market/market-host'
import { Screen } from './publishing/client-session'
import { Rounds } from './publishing/publish-loop'
import { inquire } from './requests/inquiries'
import { type House, instruct } from './requests/instructor-requests'
import { dealAt, steerMarket } from './requests/market-requests'
import { steerReplay } from './requests/replay-requests'
import { answerReview } from './requests/review-requests'
import { isPermitted } from './room/permissions'
import { OWNER } from './room/room'
import { Seat } from './seats/seat'
import { DONE } from './sources/replies'
import type { Attachment, Terminal, Venue } from './transport/host'
import { Hosting, type Premises } from './transport/room-listener'

/** Two windows, each perhaps with a dead connection that has yet to be noticed. The oldest makes way. */
const MOST_SCREENS_A_SEAT: number = 6

const numbered = z.object({ serial: z.int() })

/** What a venue is doing, so that another can take over after a crash. */
export interface Whereabouts {
  readonly journal: string | null
  /** To a market over HKEX's protocols. */
  readonly attached: boolean
}

export interface Launch {
  readonly premises?: Premises
  /** Offered to the owner until it is resumed or declined. */
  readonly interrupted?: JournalSummary
  readonly plain?: boolean
}

/**
 * A fault in what the user gave is an answer. Any other error is this program's own. It stops the host only if the
 * request was changing the live market, which could then no longer be trusted.
 */
function failureOf(request: Request, error: unknown): Reply {
  if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
  if (isDealing(request) || isInstructing(request) || request.do === 'next-phase') throw error
  logFault(`The request ${request.do} failed`, error)
  return { outcome: 'fault', fault: objection({ cause: 'own-fault', detail: String(error) }).fault }
}

/** Hosts one simulated market in this process, for a room of seats. */
export class LocalVenue implements Venue, House {
  readonly hosting: Hosting
  private readonly seats: Map<number, Seat> = new Map()
  private readonly screens: Set<Screen> = new Set()
  private readonly rounds: Rounds
  interrupted: JournalSummary | undefined
  /** For the owner's next terminal to attach. */
  news: VenueMessage | null = null

  constructor(
    readonly stage: Stage,
    private readonly launch: Launch = {},
  ) {
    this.interrupted = launch.interrupted
    this.hosting = new Hosting(stage.room, (terminal, id) => this.attach(terminal, id), launch.premises)
    this.rounds = new Rounds(this.screens, () => stage.advance())
    stage.advance()
  }

  /** Keeps the market up with the clock, whether or not anyone is looking. */
  run(): void {
    this.rounds.start()
  }

  async close(): Promise<void> {
    this.rounds.stop()
    this.screens.clear()
    for (const seat of this.seats.values()) seat.outside = null
    this.stage.close()
    await this.hosting.close()
  }

  /** One whole round, at once. */
  frame(): void {
    this.stage.advance()
    for (const screen of this.screens) screen.refresh()
  }

  attach(terminal: Terminal, id: number = OWNER): Attachment {
    const screen = new Screen(terminal, this.seat(id), id === OWNER && this.launch.plain === true)
    const older = this.screensAt(id).filter((each) => each.terminal.dismiss)
    for (const each of older.slice(0, 1 - MOST_SCREENS_A_SEAT)) this.dismiss(each, 'displaced')
    this.screens.add(screen)
    screen.refresh()
    if (this.interrupted && id === OWNER) terminal.send({ type: 'interrupted', journal: this.interrupted })
    if (this.news && id === OWNER) {
      terminal.send(this.news)
      this.news = null
    }
    return {
      receive: (message) => this.screens.has(screen) && this.receive(screen, message),
      detach: () => this.screens.delete(screen),
    }
  }

  get owner(): Seat {
    return this.seat(OWNER)
  }

  get whereabouts(): Whereabouts {
    return { journal: this.stage.live.path, attached: Boolean(this.owner.outside?.wire.attached) }
  }

  isSeated(id: number): boolean {
    return this.screensAt(id).length > 0
  }

  unseat(id: number): void {
    for (const screen of this.screensAt(id)) this.dismiss(screen, 'removed')
    this.seats.delete(id)
  }

  private seat(id: number): Seat {
    const seat = this.seats.get(id) ?? new Seat(id, this.stage)
    this.seats.set(id, seat)
    return seat
  }

  private screensAt(id: number): Screen[] {
    return [...this.screens].filter(({ seat }) => seat.id === id)
  }

  private dismiss(screen: Screen, why: 'removed' | 'displaced'): void {
    this.screens.delete(screen)
    screen.terminal.dismiss?.(why)
  }

  private receive(screen: Screen, message: unknown): void {
    const parsed = envelope.safeParse(message)
    const serial = (parsed.data ?? numbered.safeParse(message).data)?.serial ?? null
    const send = (reply: Reply): void => {
      if (!this.screens.has(screen)) return
      this.stage.advance()
      // The update goes first, so that the screen already agrees with the reply. The others' comes with the next round.
      if (parsed.data?.request.do !== 'preview') screen.refresh()
      screen.terminal.send({ type: 'reply', serial, reply })
    }
    const reply: Reply | Promise<Reply> = parsed.success
      ? this.attempt(screen, parsed.data)
      : { outcome: 'invalid', detail: z.prettifyError(parsed.error).slice(0, 500) }
    if (reply instanceof Promise) void reply.then(send)
    else send(reply)
  }

  /** An order is charged by the piece, and anything else by the time that it takes. */
  private attempt(screen: Screen, asked: Envelope): Reply | Promise<Reply> {
    const [{ seat }, { request }] = [screen, asked]
    const allowance = isDealing(request) ? seat.orders : seat.attention
    this.stage.advance()
    const began = performance.now()
    try {
      if (!isPermitted(request, seat.role, seat.investigation !== null))
        throw objection({ cause: 'not-permitted', role: seat.role })
      const known =
        asked.clientId !== undefined && !seat.outside && this.stage.live.market.receiptFor(seat.broker, asked)
      if (!seat.trusted && !known && request.do !== 'watch' && allowance.isSpent) throw objection({ cause: 'too-fast' })
      const reply = this.answer(screen, asked)
      return reply instanceof Promise ? reply.catch((error: unknown) => failureOf(request, error)) : reply
    } catch (error) {
      return failureOf(request, error)
    } finally {
      allowance.spend(isDealing(request) ? 1 : performance.now() - began)
    }
  }

  /** It makes this computer open connections and send real orders, so it is not for anyone across a network. */
  private checkMayAttach({ seat, terminal }: Screen): void {
    const isRemote = terminal.dismiss && !isLoopback(this.stage.room.roster.door?.host ?? '')
    if (seat.id !== OWNER || isRemote) throw objection({ cause: 'cannot-attach' })
  }

  private answer(screen: Screen, asked: Envelope): Reply | Promise<Reply> {
    const [{ seat }, { request }] = [screen, asked]
    // A review has nothing to do with the market on show.
    if (isReviewing(request))
      return answerReview(request, seat.review, (progress) => screen.terminal.send({ type: 'progress', ...progress }))
    const outside = seat.outside?.answer(asked)
    if (outside) return outside
    if (request.do === 'attach') this.checkMayAttach(screen)
    if (isDealing(request)) return dealAt(seat, request, asked)
    if (isReplaying(request)) return steerReplay(request, seat)
    if (isInquiry(request)) return inquire(request, seat)
    if (isInstructing(request)) return instruct(request, screen, this)
    if (request.do === 'watch') {
      screen.watch(request)
      return DONE
    }
    if ('journal' in request && request.journal === this.interrupted?.name) this.interrupted = undefined
    const reply = steerMarket(request, seat)
    // A room that comes back with its market is found again where it was.
    return request.do === 'resume-journal' ? this.hosting.reopen().then(() => reply) : reply
  }
}
