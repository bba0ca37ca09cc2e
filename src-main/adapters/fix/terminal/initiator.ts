import type { KeyObject } from 'node:crypto'
import { connect } from 'node:net'
import { tally } from '#shared/protocol/wire'
import { type Address, systemCodeOf } from '../../../platform/address'
import type { WallClock } from '../../../platform/market-clock'
import { ALREADY_LOGGED_ON, SIMULATOR } from '../codes'
import { wireOf } from '../connection'
import { type Dialect, isOcg } from '../dialect'
import { type Frame, FrameReader } from '../frame'
import type { Body } from '../messages'
import { encryptPassword, RSA } from '../password'
import { APPLICATION_VERSION, type Application, FixSession } from '../session'
import type { FixStore } from '../store'

const TICK_MILLISECONDS: number = 100
const REDIAL_MILLISECONDS: number = 1000

export interface Gateway {
  readonly address: Address
  readonly dialect: Dialect
  readonly compId: string
  readonly targetCompId: string
  readonly broker: string
  readonly username?: string
  readonly password: string
  /** The gateway's public key, for encrypting an OCG-C password. */
  readonly publicKey?: KeyObject
  /** In seconds. */
  readonly heartbeat: number
  readonly firstOrderId: number
  /** The account, or BCAN, of an order that names none. */
  readonly houseAccount?: string
}

/** Keeps a terminal logged on to its gateway. */
export class Initiator implements Application {
  readonly session: FixSession
  /** As of the last logon, and null before the first. */
  isSimulator: boolean | null = null
  private readonly timer: NodeJS.Timeout
  private dialledAt: number = Number.NEGATIVE_INFINITY
  /** A gateway locks an account after repeated wrong passwords, so a refused logon is not retried. */
  private refused: boolean = false

  constructor(
    private readonly gateway: Gateway,
    store: FixStore,
    private readonly wall: WallClock,
    private readonly onMessage: (frame: Frame) => void,
  ) {
    const { dialect, compId, targetCompId } = gateway
    this.session = new FixSession(
      { beginString: dialect.beginString, sender: compId, target: targetCompId },
      store,
      this,
      wall,
    )
    this.timer = setInterval(() => this.tick(), TICK_MILLISECONDS)
    this.tick()
  }

  onLogon({ username }: Body<'logon'>): null {
    this.isSimulator = username === SIMULATOR
    return null
  }

  receive(frame: Frame, _: unknown, body: Body | null): void {
    if (!body) tally(this.session.counts, 'unknown')
    this.onMessage(frame)
  }

  unreadable(frame: Frame): void {
    this.onMessage(frame)
  }

  close(): void {
    clearInterval(this.timer)
    if (this.session.loggedOn) this.session.logout()
    this.session.disconnect(undefined)
    this.session.store.close()
  }

  private tick(): void {
    this.session.tick()
    if (!this.session.isConnected && !this.refused && this.wall() - this.dialledAt >= REDIAL_MILLISECONDS) this.dial()
  }

  private logon(): Body<'logon'> {
    const { dialect, heartbeat, username, password, publicKey } = this.gateway
    const common = { kind: 'logon', encryption: 0, heartbeat, username } as const
    if (!isOcg(dialect)) return { ...common, password: password || undefined }
    const encryptedPassword = publicKey ? encryptPassword(password, publicKey, Date.now()) : password
    return {
      ...common,
      nextExpected: this.session.store.nextIn,
      passwordMethod: RSA,
      encryptedPassword,
      applicationVersion: APPLICATION_VERSION,
    }
  }

  private dial(): void {
    const { session } = this
    const socket = connect({ ...this.gateway.address, noDelay: true })
    const [wire, reader] = [wireOf(socket), new FrameReader((how) => tally(session.counts, how))]
    let failure = 'ECONNRESET'
    this.dialledAt = this.wall()
    session.connect(wire)
    socket.on('connect', () => session.isOn(wire) && session.send(this.logon()))
    socket.on('data', (chunk) => {
      for (const frame of reader.take(chunk)) {
        if (!session.isOn(wire)) return
        const wasLoggedOn = session.loggedOn
        session.receive(frame)
        this.refused = !wasLoggedOn && !session.isConnected && session.disconnectReason !== ALREADY_LOGGED_ON
      }
    })
    socket.on('error', (error) => {
      failure = systemCodeOf(error)
    })
    socket.on('close', () => session.isOn(wire) && session.disconnect(failure))
  }
}
