import { CLOSE_CODES, type HostMessage, type LinkError, PROTOCOL_VERSION, type WireMessage } from './messages'
import { type Envelope, type Request, sendsOrders } from './requests'

export interface SocketEvents {
  message(text: string): void
  /** `error` is set if the socket has more detail than its close code. */
  closed(code: number, error?: LinkError): void
}

export interface Socket {
  send(text: string): void
  close(): void
}

/** In milliseconds. */
export interface Timeouts {
  /** After this long with no message, the terminal's data is stale. */
  readonly silence: number
  /** The limit on silence while the host works on a slow request from this terminal. */
  readonly work: number
  readonly redial: number
  /**
   * An order older than this is not resent, because the market has moved. The terminal only asks whether it arrived.
   */
  readonly resend: number
}

const DEFAULT_TIMEOUTS: Timeouts = { silence: 3500, work: 180_000, redial: 1000, resend: 10_000 }
const QUICK: readonly Request['do'][] = ['watch', 'preview', 'pause', 'speed', 'room', 'seek', 'step', 'find-orders']
export const FINAL_CAUSES: readonly LinkError['cause'][] = ['removed', 'displaced', 'version']

export const TICK_MILLISECONDS: number = 250

interface LinkSetup {
  dial(events: SocketEvents): Socket
  deliver(message: HostMessage): void
  now(): number
  /** Makes this link's client order ids unique among all links. */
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

/** A terminal's end of the WebSocket. It detects a gap, a silence or a disconnect, and resynchronises automatically. */
export class HostLink {
  private socket: Socket | null = null
  /** The last sequence number. Zero until the snapshot. */
  private seq: number = 0
  private stale: boolean = true
  private finished: boolean = false
  private lastReceivedAt: number = 0
  private market: string = ''
  private readonly outstanding: Map<number, Outstanding> = new Map()
  private readonly timeouts: Timeouts

  constructor(private readonly setup: LinkSetup) {
    this.timeouts = setup.timeouts ?? DEFAULT_TIMEOUTS
    this.dial()
  }

  send({ serial, request }: Envelope): void {
    if (this.stale) {
      this.setup.deliver({ type: 'undelivered', serial, sent: false })
      return
    }
    const envelope = sendsOrders(request)
      ? { serial, request, clientId: `${this.setup.nonce}-${serial}` }
      : { serial, request }
    this.outstanding.set(serial, { envelope, sentAt: this.setup.now(), market: this.market })
    this.socket?.send(JSON.stringify(envelope))
  }

  /** To be called a few times a second. */
  tick(): void {
    if (this.finished) return
    const quiet = this.setup.now() - this.lastReceivedAt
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
    this.closeSocket()
  }

  private dial(): void {
    this.lastReceivedAt = this.setup.now()
    this.seq = 0
    // Events from an abandoned socket are ignored.
    const socket = this.setup.dial({
      message: (text) => socket === this.socket && this.onMessage(parsed(text)),
      closed: (code, error) => socket === this.socket && this.drop(error ?? errorOfCloseCode(code)),
    })
    this.socket = socket
  }

  private onMessage(wire: WireMessage | null): void {
    this.lastReceivedAt = this.setup.now()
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
    // Resend outstanding orders before delivering the snapshot, so that they go before any new request.
    if (first) this.resendOutstanding()
    if (wire.type !== 'heartbeat') this.setup.deliver(wire)
  }

  private resendOutstanding(): void {
    for (const { envelope, sentAt, market } of this.outstanding.values()) {
      const current = market === this.market && this.setup.now() - sentAt < this.timeouts.resend
      this.socket?.send(JSON.stringify(current ? envelope : { ...envelope, onlyAsking: true }))
    }
  }

  private goStale(error: LinkError): void {
    this.stale = true
    this.setup.deliver({ type: 'link', trouble: error })
    for (const [serial, { envelope }] of this.outstanding)
      if (envelope.clientId) this.setup.deliver({ type: 'unknown', serial })
  }

  private drop(error: LinkError): void {
    this.closeSocket()
    this.lastReceivedAt = this.setup.now()
    this.finished = FINAL_CAUSES.includes(error.cause)
    this.goStale(error)
    for (const [serial, { envelope }] of this.outstanding) {
      if (envelope.clientId) continue
      this.outstanding.delete(serial)
      this.setup.deliver({ type: 'undelivered', serial, sent: true })
    }
  }

  private closeSocket(): void {
    const { socket } = this
    this.socket = null
    socket?.close()
  }
}

function errorOfCloseCode(code: number): LinkError {
  return { cause: code === CLOSE_CODES.removed ? 'removed' : code === CLOSE_CODES.displaced ? 'displaced' : 'dropped' }
}
