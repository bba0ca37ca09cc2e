import { CLOSE_CODES, type HostMessage, type LinkTrouble, PROTOCOL_VERSION, type WireMessage } from './messages'
import { type Envelope, isDealing, type Request } from './requests'

export interface SocketEvents {
  message(text: string): void
  /** `trouble` is given where the socket knows more than its close code says. */
  closed(code: number, trouble?: LinkTrouble): void
}

export interface Socket {
  send(text: string): void
  close(): void
}

/** In milliseconds. */
export interface Timeouts {
  /** With no word for this long, the host's picture is stale. */
  readonly silence: number
  /** The same, while the host is at long work for this terminal. */
  readonly work: number
  readonly redial: number
  /** An older order is not sent again, since the market has moved on: the host is only asked whether it came. */
  readonly resend: number
}

const USUAL_PATIENCE: Timeouts = { silence: 3500, work: 180_000, redial: 1000, resend: 10_000 }
const QUICK: readonly Request['do'][] = ['watch', 'preview', 'pause', 'speed', 'room', 'seek', 'step', 'find-orders']
export const FINAL_TROUBLES: readonly LinkTrouble['cause'][] = ['removed', 'displaced', 'version']

export const TICK_MILLISECONDS: number = 250

interface LinkSetup {
  dial(events: SocketEvents): Socket
  deliver(message: HostMessage): void
  now(): number
  /** Sets this link's client order ids apart from every other's. */
  readonly nonce: string
  readonly timeouts?: Timeouts
}

interface Outstanding {
  readonly envelope: Envelope
  readonly sentAt: number
  /** The live market that it was meant for. */
  readonly market: string
}

function parsed(text: string): WireMessage | null {
  try {
    return JSON.parse(text) as WireMessage | null
  } catch {
    return null
  }
}

/** A terminal's end of the WebSocket. It notices a gap, a silence or a drop, and resynchronises by itself. */
export class HostLink {
  private socket: Socket | null = null
  /** The last sequence number. Zero until the snapshot. */
  private seq: number = 0
  private stale: boolean = true
  private finished: boolean = false
  private heardAt: number = 0
  private market: string = ''
  private readonly outstanding: Map<number, Outstanding> = new Map()
  private readonly timeouts: Timeouts

  constructor(private readonly setup: LinkSetup) {
    this.timeouts = setup.timeouts ?? USUAL_PATIENCE
    this.dial()
  }

  send({ serial, request }: Envelope): void {
    if (this.stale) {
      this.setup.deliver({ type: 'undelivered', serial, sent: false })
      return
    }
    const envelope = isDealing(request)
      ? { serial, request, clientId: `${this.setup.nonce}-${serial}` }
      : { serial, request }
    this.outstanding.set(serial, { envelope, sentAt: this.setup.now(), market: this.market })
    this.socket?.send(JSON.stringify(envelope))
  }

  /** To be called a few times a second. */
  tick(): void {
    if (this.finished) return
    const quiet = this.setup.now() - this.heardAt
    if (!this.socket) {
      if (quiet >= this.timeouts.redial) this.dial()
    } else if (quiet >= this.timeouts.silence) {
      const working = [...this.outstanding.values()].some(
        ({ envelope }) => !envelope.clientId && !QUICK.includes(envelope.request.do),
      )
      if (!working || quiet >= this.timeouts.work) this.drop({ cause: 'silent' })
      else if (!this.stale) this.goStale({ cause: 'working' })
    }
  }

  close(): void {
    this.finished = true
    this.hangUp()
  }

  private dial(): void {
    this.heardAt = this.setup.now()
    this.seq = 0
    // Whatever an abandoned socket still has to say is ignored.
    const socket = this.setup.dial({
      message: (text) => socket === this.socket && this.hear(parsed(text)),
      closed: (code, trouble) => socket === this.socket && this.drop(trouble ?? troubleOf(code)),
    })
    this.socket = socket
  }

  private hear(wire: WireMessage | null): void {
    this.heardAt = this.setup.now()
    const first = this.seq === 0
    if (wire?.seq !== ++this.seq || (first && wire.type !== 'market')) this.drop({ cause: 'gap' })
    else if (wire.type === 'market' && wire.version !== PROTOCOL_VERSION)
      this.drop({ cause: 'version', version: wire.version })
    else this.accept(wire, first)
  }

  private accept(wire: WireMessage, first: boolean): void {
    if (this.stale && !first) this.setup.deliver({ type: 'link', trouble: null })
    this.stale = false
    if (wire.type === 'market') this.market = wire.live
    if (wire.type === 'reply') this.outstanding.delete(wire.serial ?? 0)
    // What is still outstanding goes before anything that the terminal sends on hearing the snapshot.
    if (first) this.askAgain()
    if (wire.type !== 'heartbeat') this.setup.deliver(wire)
  }

  private askAgain(): void {
    for (const { envelope, sentAt, market } of this.outstanding.values()) {
      const current = market === this.market && this.setup.now() - sentAt < this.timeouts.resend
      this.socket?.send(JSON.stringify(current ? envelope : { ...envelope, onlyAsking: true }))
    }
  }

  private goStale(trouble: LinkTrouble): void {
    this.stale = true
    this.setup.deliver({ type: 'link', trouble })
    for (const [serial, { envelope }] of this.outstanding)
      if (envelope.clientId) this.setup.deliver({ type: 'unknown', serial })
  }

  private drop(trouble: LinkTrouble): void {
    this.hangUp()
    this.heardAt = this.setup.now()
    this.finished = FINAL_TROUBLES.includes(trouble.cause)
    this.goStale(trouble)
    for (const [serial, { envelope }] of this.outstanding) {
      if (envelope.clientId) continue
      this.outstanding.delete(serial)
      this.setup.deliver({ type: 'undelivered', serial, sent: true })
    }
  }

  private hangUp(): void {
    const { socket } = this
    this.socket = null
    socket?.close()
  }
}

function troubleOf(code: number): LinkTrouble {
  return { cause: code === CLOSE_CODES.removed ? 'removed' : code === CLOSE_CODES.displaced ? 'displaced' : 'dropped' }
}
