import type { KeyObject } from 'node:crypto'
import { existsSync } from 'node:fs'
import type { Socket } from 'node:net'
import { InputError } from '#shared/protocol/problem'
import { type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import type { ExchangeHost, ExchangePort, HostedDay } from '../../../oms/simulated/exchange-port'
import { type Address, formatAddress } from '../../../platform/address'
import { Listener } from '../../../platform/listener'
import { ALREADY_LOGGED_ON, EXCHANGE_ID, SESSION_STATUSES } from '../codes'
import { wireOf } from '../connection'
import { isOcg } from '../dialect'
import { type Frame, FrameReader } from '../frame'
import { frameOf, kindOf } from '../messages'
import { decryptPassword, samePassword } from '../password'
import { APPLICATION_VERSION, type FixSession, LOGON_MILLISECONDS } from '../session'
import { Member, type Membership, storeOf } from './member'

/** The delay before each refusal, which slows down password guessing. */
const REFUSAL_MILLISECONDS: number = 500

const WRONG_CREDENTIALS: string = 'Wrong SenderCompID, BeginString or password'

export interface Memberships {
  readonly members: readonly Membership[]
  /** If set, an OCG-C password must be encrypted with the matching public key. */
  readonly privateKey?: KeyObject
}

/** Accepts brokers' FIX connections to a host's live market. Sequence numbers start from 1 for each new market. */
export class Acceptor implements ExchangePort {
  address: Address = { host: '', port: 0 }
  private readonly counts: LinkCounts = {}
  private readonly listener: Listener = new Listener((socket) => this.serve(socket))
  private readonly members: Map<Membership, Member> = new Map()
  private live: HostedDay | null = null

  constructor(
    private readonly memberships: Memberships,
    private readonly exchangeHost: ExchangeHost,
  ) {}

  async open(address: Address): Promise<void> {
    this.follow()
    this.address = await this.listener.listen(address)
  }

  get health(): LinkHealth[] {
    const sessions = Array.from(this.members.values(), ({ session }) => session.health)
    return [{ part: 'fix', name: formatAddress(this.address), state: 'idle', counts: { ...this.counts } }, ...sessions]
  }

  follow(): void {
    if (this.live !== this.exchangeHost.live) {
      this.logoutAll('The market has been replaced. Sequence numbers start again from 1.')
      this.live = this.exchangeHost.live
      for (const membership of this.memberships.members)
        if (existsSync(storeOf(membership, this.exchangeHost))) this.openMember(membership)
    }
    for (const member of this.members.values()) {
      member.follow()
      member.session.tick()
    }
  }

  close(): void {
    this.logoutAll('The simulator is stopping.')
    this.listener.close()
  }

  private logoutAll(words: string): void {
    for (const { session } of this.members.values()) {
      session.logout(words)
      session.store.close()
    }
    this.members.clear()
  }

  /** Null if its store cannot be opened. */
  private openMember(membership: Membership): Member | null {
    try {
      const member = new Member(membership, this.exchangeHost)
      this.members.set(membership, member)
      member.recover()
      return member
    } catch (error) {
      if (error instanceof InputError) return null
      throw error
    }
  }

  /** Returns the session for this Logon, or the reason for refusing it. */
  private admit(logon: Frame): FixSession | string {
    const { members, privateKey } = this.memberships
    const membership = members.find(
      ({ compId, dialect }) => compId === logon.get(49) && dialect.beginString === logon.beginString,
    )
    const written = logon.get(1402) ?? logon.get(554) ?? ''
    const given = privateKey && isOcg(logon) ? decryptPassword(written, privateKey) : written
    if (kindOf(logon) !== 'logon' || logon.get(56) !== EXCHANGE_ID)
      return `The first message must be a Logon to ${EXCHANGE_ID}`
    if (!membership || !samePassword(given ?? '', membership.password)) return WRONG_CREDENTIALS
    if (isOcg(logon) && logon.get(1137) !== APPLICATION_VERSION)
      return `DefaultApplVerID must be ${APPLICATION_VERSION}`
    this.follow()
    const { session } = this.members.get(membership) ?? this.openMember(membership) ?? {}
    if (!session) return "The session's store cannot be opened"
    return session.isConnected ? ALREADY_LOGGED_ON : session
  }

  /** The Logout is sent outside any session, so that a failed logon cannot change a session's sequence numbers. */
  private refuse(socket: Socket, logon: Frame, words: string): void {
    const header = { sender: EXCHANGE_ID, target: logon.get(49) || '?', seq: 1, sent: Date.now() }
    const status = isOcg(logon) && words === WRONG_CREDENTIALS ? SESSION_STATUSES.badCredentials : undefined
    tally(this.counts, 'rejected')
    setTimeout(
      () =>
        socket.end(frameOf(logon.beginString, header, { kind: 'logout', status, words }).bytes, () => socket.destroy()),
      REFUSAL_MILLISECONDS,
    ).unref()
  }

  private serve(socket: Socket): void {
    let session: FixSession | null = null
    let refused = false
    const wire = wireOf(socket)
    const deadline = setTimeout(() => socket.destroy(), LOGON_MILLISECONDS)
    const reader = new FrameReader((how) => tally(session?.counts ?? this.counts, how))
    socket.on('data', (chunk) => {
      for (const frame of reader.take(chunk)) {
        const admitted = session ?? (refused ? null : this.admit(frame))
        if (typeof admitted === 'string') this.refuse(socket, frame, admitted)
        refused ||= typeof admitted === 'string'
        if (!admitted || typeof admitted === 'string') return
        if (!session) admitted.connect(wire)
        clearTimeout(deadline)
        session = admitted
        if (session.isOn(wire)) session.receive(frame)
      }
    })
    socket.on('close', () => {
      clearTimeout(deadline)
      if (session?.isOn(wire)) session.disconnect('ECONNRESET')
    })
  }
}
