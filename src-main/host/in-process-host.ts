import { z } from 'zod'
import { problemWith } from '#shared/protocol/data-source'
import type { ServerMessage } from '#shared/protocol/messages'
import { InputError, inputError } from '#shared/protocol/problem'
import type { JournalSummary } from '#shared/protocol/replay'
import type { Reply } from '#shared/protocol/replies'
import {
  type BatchRequest,
  type DealingRequest,
  type Envelope,
  envelope,
  isDeskInquiry,
  isEndOfDay,
  isInquiry,
  isInstructorRequest,
  isReplaying,
  isReviewing,
  isSupervising,
  type Request,
  sendsOrders,
} from '#shared/protocol/requests'
import { isLoopback } from '../platform/address'
import { logFault } from '../platform/log'
import type { MarketHost } from './market/market-host'
import { ClientSession } from './publishing/client-session'
import { PublishLoop } from './publishing/publish-loop'
import { handleDeskInquiry, handleSupervisorRequest } from './requests/desk-requests'
import { handleEndOfDayRequest } from './requests/end-of-day-requests'
import { handleInquiry } from './requests/inquiries'
import { handleInstructorRequest, type InstructorContext } from './requests/instructor-requests'
import { handleMarketRequest } from './requests/market-requests'
import { handleOrders } from './requests/order-requests'
import { handleReplayRequest } from './requests/replay-requests'
import { handleReviewRequest } from './requests/review-requests'
import { isPermitted } from './room/permissions'
import { OWNER } from './room/room'
import { Seat } from './seats/seat'
import { DONE } from './sources/replies'
import type { Attachment, Host, Terminal } from './transport/host'
import { RoomListener, type ServerFactory } from './transport/room-listener'

/** Enough for two windows and their dead connections. Beyond it, the oldest session is closed. */
const MAX_SESSIONS_PER_SEAT: number = 6

const numbered = z.object({ serial: z.int() })

/** What a host is doing, so that another can take over after a crash. */
export interface RecoveryState {
  readonly journal: string | null
  /** True if attached to an external market by OMD-C and FIX. */
  readonly attached: boolean
}

export interface HostOptions {
  readonly server?: ServerFactory
  /** Offered to the owner until it is resumed or declined. */
  readonly interrupted?: JournalSummary
  readonly plain?: boolean
}

/**
 * An input error becomes a reply. Any other error is a bug. It stops the host only if the request was changing the live
 * market, whose state could then be wrong.
 */
function failureOf(request: Request, error: unknown): Reply {
  if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
  if (sendsOrders(request) || isSupervising(request) || isInstructorRequest(request) || request.do === 'next-phase')
    throw error
  logFault(`The request ${request.do} failed`, error)
  return { outcome: 'fault', fault: inputError({ cause: 'own-fault', detail: String(error) }).fault }
}

type OtherRequest = Exclude<Request, DealingRequest | BatchRequest>

/** Hosts one simulated market in this process, for a room of seats. */
export class InProcessHost implements Host, InstructorContext {
  readonly listener: RoomListener
  private readonly seats: Map<number, Seat> = new Map()
  private readonly sessions: Set<ClientSession> = new Set()
  private readonly publishLoop: PublishLoop
  interrupted: JournalSummary | undefined
  /** A message for the owner's next terminal that attaches. */
  pendingMessage: ServerMessage | null = null

  constructor(
    readonly marketHost: MarketHost,
    private readonly launch: HostOptions = {},
  ) {
    this.interrupted = launch.interrupted
    this.listener = new RoomListener(marketHost.room, (terminal, id) => this.attach(terminal, id), launch.server)
    this.publishLoop = new PublishLoop(this.sessions, () => this.advance())
    marketHost.advance()
  }

  /** Keeps advancing the market with the clock, even if no terminal is attached. */
  run(): void {
    this.publishLoop.start()
  }

  async close(): Promise<void> {
    this.publishLoop.stop()
    this.sessions.clear()
    for (const seat of this.seats.values()) seat.source.close?.()
    this.marketHost.close()
    await this.listener.close()
  }

  /** Advances the market and updates every terminal, now. */
  frame(): void {
    this.advance()
    for (const session of this.sessions) session.refresh()
  }

  attach(terminal: Terminal, id: number = OWNER): Attachment {
    const session = new ClientSession(terminal, this.seat(id), id === OWNER && this.launch.plain === true)
    const older = this.sessionsAt(id).filter((each) => each.terminal.dismiss)
    for (const each of older.slice(0, 1 - MAX_SESSIONS_PER_SEAT)) this.dismiss(each, 'displaced')
    this.sessions.add(session)
    session.refresh()
    if (this.interrupted && id === OWNER) terminal.send({ type: 'interrupted', journal: this.interrupted })
    if (this.pendingMessage && id === OWNER) {
      terminal.send(this.pendingMessage)
      this.pendingMessage = null
    }
    return {
      receive: (message) => this.sessions.has(session) && this.receive(session, message),
      detach: () => this.sessions.delete(session),
    }
  }

  get owner(): Seat {
    return this.seat(OWNER)
  }

  get recoveryState(): RecoveryState {
    return { journal: this.marketHost.live.path, attached: this.owner.source.view.kind === 'attached' }
  }

  isConnected(id: number): boolean {
    return this.sessionsAt(id).length > 0
  }

  disconnectSeat(id: number): void {
    for (const session of this.sessionsAt(id)) this.dismiss(session, 'removed')
    this.seats.delete(id)
  }

  private advance(): void {
    this.marketHost.advance()
    this.seats.get(OWNER)?.source.work?.()
  }

  private seat(id: number): Seat {
    const seat = this.seats.get(id) ?? new Seat(id, this.marketHost)
    this.seats.set(id, seat)
    return seat
  }

  private sessionsAt(id: number): ClientSession[] {
    return [...this.sessions].filter(({ seat }) => seat.id === id)
  }

  private dismiss(session: ClientSession, why: 'removed' | 'displaced'): void {
    this.sessions.delete(session)
    session.terminal.dismiss?.(why)
  }

  private receive(session: ClientSession, message: unknown): void {
    const parsed = envelope.safeParse(message)
    const serial = (parsed.data ?? numbered.safeParse(message).data)?.serial ?? null
    const send = (reply: Reply): void => {
      if (!this.sessions.has(session)) return
      this.advance()
      // The update goes first, so that the screen already agrees with the reply. Other terminals get theirs next frame.
      if (parsed.data?.request.do !== 'preview') session.refresh()
      session.terminal.send({ type: 'reply', serial, reply })
    }
    const reply: Reply | Promise<Reply> = parsed.success
      ? this.attempt(session, parsed.data)
      : { outcome: 'invalid', detail: z.prettifyError(parsed.error).slice(0, 500) }
    if (reply instanceof Promise) void reply.then(send)
    else send(reply)
  }

  private attempt(session: ClientSession, message: Envelope): Reply | Promise<Reply> {
    const [{ seat }, { request }] = [session, message]
    this.advance()
    seat.leaveOutdatedSource()
    try {
      if (!isPermitted(request, seat.role, seat.investigation !== null))
        throw inputError({ cause: 'not-permitted', role: seat.role })
      const reply = sendsOrders(request)
        ? handleOrders(seat, request, message)
        : this.answerWithinBudget(session, request)
      return reply instanceof Promise ? reply.catch((error: unknown) => failureOf(request, error)) : reply
    } catch (error) {
      return failureOf(request, error)
    }
  }

  /** A seat is charged for the time that its requests take, so that one seat cannot keep the host from the others. */
  private answerWithinBudget(session: ClientSession, request: OtherRequest): Reply | Promise<Reply> {
    const { timeBudget } = session.seat
    if (request.do !== 'watch' && request.do !== 'set-limits' && timeBudget?.isEmpty)
      throw inputError({ cause: 'too-fast' })
    const began = performance.now()
    try {
      return this.answer(session, request)
    } finally {
      timeBudget?.spend(performance.now() - began)
    }
  }

  /** Attaching opens connections from this computer and can send real orders, so remote terminals may not do it. */
  private checkMayAttach({ seat, terminal }: ClientSession): void {
    const isRemote = terminal.dismiss && !isLoopback(this.marketHost.room.roster.door?.host ?? '')
    if (seat.id !== OWNER || isRemote) throw inputError({ cause: 'cannot-attach' })
  }

  private answer(session: ClientSession, request: OtherRequest): Reply | Promise<Reply> {
    const { seat } = session
    const problem = problemWith(request, seat.source.view)
    if (problem) throw inputError(problem)
    const answered = seat.source.answer?.(request)
    if (answered) return answered
    if (request.do === 'attach') this.checkMayAttach(session)
    if (isReviewing(request))
      return handleReviewRequest(request, seat.review, (progress) =>
        session.terminal.send({ type: 'progress', ...progress }),
      )
    if (isReplaying(request)) return handleReplayRequest(request, seat)
    if (isSupervising(request)) return handleSupervisorRequest(request, seat)
    if (isDeskInquiry(request)) return handleDeskInquiry(request, seat)
    if (isEndOfDay(request)) return handleEndOfDayRequest(request, seat)
    if (isInquiry(request)) return handleInquiry(request, seat)
    if (isInstructorRequest(request)) return handleInstructorRequest(request, session, this)
    if (request.do === 'watch') {
      session.watch(request)
      return DONE
    }
    if (request.do === 'set-limits') {
      seat.setLimits(request.limits)
      return DONE
    }
    if ('journal' in request && request.journal === this.interrupted?.name) this.interrupted = undefined
    const reply = handleMarketRequest(request, seat)
    // A resumed room listens again at its previous address.
    return request.do === 'resume-journal' ? this.listener.reopen().then(() => reply) : reply
  }
}
