import { InputError } from '#shared/protocol/problem'
import { type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import type { WallClock } from '../../platform/market-clock'
import { isOcg } from './dialect'
import { FieldError, SESSION_REJECT_REASONS } from './fields'
import type { Frame } from './frame'
import {
  type Body,
  bodyOf,
  frameOf,
  type Header,
  headerOf,
  isAdministrative,
  kindOf,
  repeatOf,
  validBodyOf,
} from './messages'
import type { FixStore } from './store'

export const APPLICATION_VERSION: string = '9'

export const LOGON_MILLISECONDS: number = 10_000
/** How long to wait for progress on a gap before sending another ResendRequest. */
const GAP_MILLISECONDS: number = 3000
const MAX_EARLY: number = 10_000

export interface Identity {
  readonly beginString: string
  readonly sender: string
  readonly target: string
}

/** One transport connection. A session can outlive several. */
export interface Wire {
  write(bytes: Buffer): void
  end(): void
}

export interface Application {
  /** Called once per message, in sequence, after it is stored. `body` is null for an unsupported type. */
  receive(frame: Frame, header: Header, body: Body | null): void
  /** A business message that has been rejected for a field that could not be read. */
  unreadable?(frame: Frame): void
  /** Called with the peer's Logon. An acceptor returns its Logon reply, and an initiator returns null. */
  onLogon(logon: Body<'logon'>): Body<'logon'> | null
}

/** The FIX session layer, for either end: numbering, heartbeats, gaps and resends. */
export class FixSession {
  readonly counts: LinkCounts = {}
  loggedOn: boolean = false
  /** Why the last connection ended. */
  disconnectReason: string | undefined
  private wire: Wire | null = null
  private interval: number = 0
  private lastReceivedAt: number = 0
  private lastSentAt: number = 0
  private testRequestSent: boolean = false
  /** Messages received ahead of the expected sequence number. */
  private readonly early: Map<number, Frame> = new Map()
  private resendRequest: { readonly at: number; readonly from: number } | null = null

  constructor(
    readonly identity: Identity,
    readonly store: FixStore,
    private readonly application: Application,
    private readonly wall: WallClock,
  ) {
    if (store.damaged > 0) tally(this.counts, 'garbled', store.damaged)
  }

  get isConnected(): boolean {
    return this.wire !== null
  }

  get health(): LinkHealth {
    const { identity, store, loggedOn, early, disconnectReason: ending } = this
    return {
      part: 'fix',
      name: `${identity.sender} → ${identity.target} (${identity.beginString})`,
      state: loggedOn ? (early.size > 0 ? 'recovering' : 'up') : this.wire ? 'connecting' : 'down',
      next: { in: store.nextIn, out: store.nextOut },
      detail: loggedOn ? undefined : ending,
      counts: { ...this.counts },
    }
  }

  /** True for the current connection. An abandoned connection may still deliver data. */
  isOn(wire: Wire): boolean {
    return this.wire === wire
  }

  /** The initiator then sends its Logon, and the acceptor waits for one. */
  connect(wire: Wire): void {
    this.wire = wire
    this.lastReceivedAt = this.wall()
  }

  /**
   * While not logged on, the message is only stored, and is delivered by a later resend. False if it could not be
   * stored.
   */
  send(body: Body): boolean {
    const { beginString, sender, target } = this.identity
    const applicationVersion = isOcg(this.identity) && body.kind === 'report' ? APPLICATION_VERSION : undefined
    const frame = frameOf(
      beginString,
      { sender, target, seq: this.store.nextOut, sent: Date.now(), applicationVersion },
      body,
    )
    if (!this.keep(frame)) return false
    tally(this.counts, 'sent')
    if (this.loggedOn || body.kind === 'logon' || body.kind === 'logout') this.write(frame)
    return true
  }

  reject({ seq, type }: Pick<Header, 'seq' | 'type'>, { tag, reason: fieldError, message }: FieldError): void {
    tally(this.counts, 'rejected')
    this.send({
      kind: 'reject',
      refSeq: seq,
      refTag: tag,
      refType: type,
      reason: SESSION_REJECT_REASONS[fieldError],
      words: message,
    })
  }

  logout(words?: string): void {
    if (this.wire) this.send({ kind: 'logout', words })
    this.disconnect(words)
  }

  disconnect(why: string | undefined): void {
    const { wire } = this
    if (wire || why) this.disconnectReason = why
    this.wire = this.resendRequest = null
    this.loggedOn = this.testRequestSent = false
    this.early.clear()
    wire?.end()
  }

  /** To be called a few times a second. */
  tick(): void {
    if (!this.wire) return
    const silence = this.wall() - this.lastReceivedAt
    // OCG-C waits three heartbeat intervals before it sends a TestRequest.
    const timeouts = this.interval * (isOcg(this.identity) ? 3 : 1.5)
    if (silence > (this.loggedOn ? timeouts + this.interval : LOGON_MILLISECONDS)) this.disconnect('ETIMEDOUT')
    if (!this.loggedOn) return
    if (silence > timeouts && !this.testRequestSent)
      this.testRequestSent = this.send({ kind: 'test-request', testId: String(this.store.nextOut) })
    if (this.wall() - this.lastSentAt >= this.interval) this.send({ kind: 'heartbeat' })
    if (this.resendRequest && this.wall() - this.resendRequest.at > GAP_MILLISECONDS)
      this.requestResend(this.resendRequest.from === this.store.nextIn)
  }

  receive(frame: Frame): void {
    if (!this.wire) return
    this.lastReceivedAt = this.wall()
    this.testRequestSent = false
    tally(this.counts, 'received')
    const { beginString, sender, target } = this.identity
    const [seq, kind] = [Number(frame.get(34)), kindOf(frame)]
    if (frame.beginString !== beginString || frame.get(49) !== target || frame.get(56) !== sender)
      this.logout('Wrong BeginString or CompID')
    else if (!/^\d{1,15}$/.test(frame.get(34) ?? '')) this.logout('MsgSeqNum is missing')
    else if (kind === 'logout') this.onLogout(frame, seq)
    else if (!this.loggedOn) this.onLogon(frame, seq)
    else if (kind === 'logon' && frame.get(43) !== 'Y') this.logout('A second Logon within a session')
    else if (kind === 'sequence-reset' && frame.get(123) !== 'Y') this.onSequenceReset(frame, seq)
    else if (seq >= this.store.nextIn) this.onSequenced(frame, seq)
    else if (frame.get(43) === 'Y') tally(this.counts, 'repeated')
    else this.tooLow(seq)
  }

  private keep(frame: Frame): boolean {
    try {
      this.store.keep(frame)
      return true
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.disconnect(`${'systemCode' in error.fault.problem ? error.fault.problem.systemCode : ''} ${this.store.path}`)
      return false
    }
  }

  private write(frame: Frame): void {
    this.lastSentAt = this.wall()
    this.wire?.write(frame.bytes)
  }

  private tooLow(seq: number): void {
    this.logout(`MsgSeqNum too low, expecting ${this.store.nextIn} but received ${seq}`)
  }

  private onSequenceReset(frame: Frame, seq: number): void {
    if (Number(frame.get(36)) < this.store.nextIn) this.reject({ seq, type: '4' }, new FieldError(36, 'value'))
    else this.processInSequence(frame)
  }

  private onLogout(frame: Frame, seq: number): void {
    // A Logout that refuses a logon may have a sequence number from outside the session.
    if (this.loggedOn && seq === this.store.nextIn) this.keep(frame)
    if (this.loggedOn) this.send({ kind: 'logout' })
    this.disconnect(frame.get(58) ?? 'Logout')
  }

  private onLogon(frame: Frame, seq: number): void {
    const logon = bodyOf(frame)
    const { store } = this
    if (logon instanceof FieldError || logon?.kind !== 'logon')
      this.logout(logon instanceof FieldError ? logon.message : 'The first message must be a Logon')
    else if (logon.reset && (isOcg(this.identity) || seq !== 1)) this.logout('Sequence numbers cannot be reset')
    else if (seq < store.nextIn && !logon.reset) this.tooLow(seq)
    else if (!logon.reset && (logon.nextExpected ?? 0) > store.nextOut)
      this.logout(`NextExpectedMsgSeqNum is ${logon.nextExpected}, but the next to be sent is ${store.nextOut}`)
    else this.logOn(frame, seq, logon)
  }

  private logOn(frame: Frame, seq: number, logon: Body<'logon'>): void {
    const { store } = this
    const isExpected = seq === store.nextIn || logon.reset === true
    if (isExpected && !this.keep(frame)) return
    const answer = this.application.onLogon(logon)
    const owed = logon.nextExpected !== undefined && logon.nextExpected < store.nextOut && !logon.reset
    if (logon.reset) store.nextOut = answer ? 1 : store.nextOut
    if (answer && !this.send({ ...answer, reset: logon.reset })) return
    this.loggedOn = true
    this.interval = 1000 * logon.heartbeat || Number.POSITIVE_INFINITY
    if (owed) this.resend(logon.nextExpected ?? 1, 0)
    if (isExpected) return
    this.early.set(seq, frame)
    tally(this.counts, 'gaps')
    // A peer that sends NextExpectedMsgSeqNum (789) also reads ours, and resends the gap without a request.
    this.requestResend(logon.nextExpected === undefined)
  }

  private onSequenced(frame: Frame, seq: number): void {
    const { store, early } = this
    // Answer a ResendRequest even if it is out of sequence. Otherwise two peers that both have gaps would deadlock.
    const request = kindOf(frame) === 'resend-request' && !early.has(seq) ? validBodyOf(frame) : null
    if (request?.kind === 'resend-request') this.resend(request.from, request.to)
    if (seq > store.nextIn) {
      tally(this.counts, 'outOfOrder')
      if (early.size < MAX_EARLY) early.set(seq, frame)
      if (!this.resendRequest) tally(this.counts, 'gaps')
      if (!this.resendRequest) this.requestResend(true)
    } else this.processInSequence(frame)
  }

  private processInSequence(first: Frame): void {
    const { store, early } = this
    for (let frame: Frame | undefined = first; frame && this.keep(frame); frame = early.get(store.nextIn)) {
      early.delete(Number(frame.get(34)))
      this.act(frame)
    }
    for (const seq of early.keys()) if (seq < store.nextIn) early.delete(seq)
    if (early.size === 0) this.resendRequest = null
  }

  private act(frame: Frame): void {
    const [header, body] = [headerOf(frame), bodyOf(frame)]
    const named = { seq: Number(frame.get(34)), type: frame.get(35) || '?' }
    const refuse = (fieldError: FieldError): void => {
      this.reject(named, fieldError)
      if (!isAdministrative(frame)) this.application.unreadable?.(frame)
    }
    if (header instanceof FieldError) refuse(header)
    else if (body instanceof FieldError) refuse(body)
    else if (body?.kind === 'test-request') this.send({ kind: 'heartbeat', testId: body.testId })
    else if (!body || !['heartbeat', 'logon', 'resend-request', 'sequence-reset'].includes(body.kind))
      this.application.receive(frame, header, body)
  }

  private requestResend(now: boolean): void {
    this.resendRequest = { at: this.wall(), from: this.store.nextIn }
    if (now) this.send({ kind: 'resend-request', from: this.store.nextIn, to: 0 })
  }

  /** `to` of zero means all. */
  private resend(from: number, to: number): void {
    const { identity, store } = this
    const last = Math.min(to || store.nextOut, store.nextOut - 1)
    for (let seq = Math.max(1, from), filledTo = seq; seq <= last + 1; seq++) {
      const frame = seq <= last ? store.sentAs(seq) : undefined
      if (!frame && seq <= last) continue
      const header = { ...identity, seq: filledTo, sent: Date.now() }
      if (filledTo < seq)
        this.write(
          repeatOf(
            frameOf(identity.beginString, header, { kind: 'sequence-reset', gapFill: true, next: seq }),
            header.sent,
          ),
        )
      if (frame) this.write(repeatOf(frame, header.sent))
      if (frame) tally(this.counts, 'resent')
      filledTo = seq + 1
    }
  }
}
