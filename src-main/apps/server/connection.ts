import type { RawData, WebSocket } from 'ws'
import { CLOSE_CODES, type ServerMessage } from '#shared/protocol/messages'
import type { Attachment, Terminal } from '../../host/transport/host'
import { RateLimiter } from '../../platform/rate-limiter'

const HEARTBEAT_MILLISECONDS: number = 500
/** With this much unsent, updates are held back and merge. */
const BUSY_BYTES: number = 2 ** 17
/**
 * The maximum number of pings without a pong. They are counted, not timed, so that a long task in the host disconnects
 * nobody.
 */
const MAX_UNANSWERED: number = 40

function parseJson(data: RawData): unknown {
  try {
    return JSON.parse(data.toString())
  } catch {
    return undefined
  }
}

/** The host's end of one WebSocket. */
export class Connection implements Terminal {
  private seq: number = 0
  private idle: boolean = true
  private unanswered: number = 0
  private readonly messages: RateLimiter = new RateLimiter(3000, 500)

  constructor(
    private readonly socket: WebSocket,
    attach: (terminal: Terminal) => Attachment,
    /** The connection is closed if more bytes than this are unsent, because the terminal is not reading its replies. */
    private readonly maxUnsentBytes: number,
  ) {
    socket.on('error', () => socket.terminate())
    const attachment = attach(this)
    const timer = setInterval(() => this.beat(), HEARTBEAT_MILLISECONDS)
    socket.on('pong', () => {
      this.unanswered = 0
    })
    socket.on('message', (data) => {
      if (socket.readyState !== socket.OPEN) return
      if (this.messages.take()) attachment.receive(parseJson(data))
      else this.dismiss('flood')
    })
    socket.on('close', () => {
      clearInterval(timer)
      attachment.detach()
    })
  }

  send(message: ServerMessage | { readonly type: 'heartbeat' }): void {
    this.idle = false
    if (this.socket.bufferedAmount > this.maxUnsentBytes) this.socket.terminate()
    else this.socket.send(JSON.stringify({ seq: ++this.seq, ...message }))
  }

  isBusy(): boolean {
    return this.socket.bufferedAmount > BUSY_BYTES
  }

  dismiss(why: keyof typeof CLOSE_CODES): void {
    this.socket.close(CLOSE_CODES[why], why)
  }

  private beat(): void {
    if (++this.unanswered > MAX_UNANSWERED) this.socket.terminate()
    else this.socket.ping()
    if (this.idle && !this.isBusy()) this.send({ type: 'heartbeat' })
    this.idle = true
  }
}
