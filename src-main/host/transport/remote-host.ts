import { randomUUID } from 'node:crypto'
import type { TLSSocket } from 'node:tls'
import { type ClientOptions, WebSocket } from 'ws'
import { PIN_PARAMETER, socketAddress } from '#shared/protocol/bridge'
import { MEGABYTE } from '#shared/protocol/file-kinds'
import { HostLink, type Socket, type SocketEvents, TICK_MILLISECONDS, type Timeouts } from '#shared/protocol/host-link'
import type { HostMessage, LinkError } from '#shared/protocol/messages'
import { envelope } from '#shared/protocol/requests'
import { pinOf } from '../../platform/tls-credentials'
import type { Attachment, Host, Terminal } from './host'

const BUSY_POLL_MILLISECONDS: number = 20

function linkErrorOf({ code, message }: NodeJS.ErrnoException): LinkError | undefined {
  if (/: (403|429)$/.test(message)) return { cause: 'refused' }
  if (!code || code === 'ECONNRESET') return undefined
  return { cause: message === 'untrusted' ? 'untrusted' : 'unreachable', systemCode: code }
}

/**
 * Accepts a certificate that a CA has signed, or the one pinned in the link, so that a room needs no CA. The request
 * contains the secret, so it is sent only after this check.
 */
function trusting(pin: string | null): ClientOptions {
  return {
    rejectUnauthorized: false,
    finishRequest: (request) =>
      request.once('socket', (socket: TLSSocket) =>
        socket.once('secureConnect', () => {
          const { raw } = socket.getPeerCertificate()
          if (socket.authorized || (raw && pinOf(raw) === pin)) request.end()
          else request.destroy(Object.assign(new Error('untrusted'), { code: String(socket.authorizationError) }))
        }),
      ),
  }
}

/** A market hosted elsewhere. Each terminal has a connection of its own to the seat that `link` names. */
export class RemoteHost implements Host<HostMessage> {
  constructor(
    private readonly link: URL,
    private readonly timeouts?: Timeouts,
  ) {}

  attach({ send: deliver, isBusy }: Terminal<HostMessage>): Attachment {
    const { timeouts } = this
    const link = new HostLink({
      dial: (events) => this.dial(events, () => isBusy?.() ?? false),
      deliver,
      now: () => performance.now(),
      nonce: randomUUID(),
      timeouts,
    })
    // While the window is busy the socket is not read, so silence is not the host's fault.
    const timer = setInterval(
      () => isBusy?.() || link.tick(),
      Math.min(TICK_MILLISECONDS, timeouts?.redial ?? TICK_MILLISECONDS),
    )
    return {
      receive(message) {
        const { data, error } = envelope.safeParse(message)
        if (data) link.send(data)
        else
          deliver({
            type: 'reply',
            serial: (message as { serial?: number } | null)?.serial ?? null,
            reply: { outcome: 'invalid', detail: error.message.slice(0, 500) },
          })
      },
      detach() {
        clearInterval(timer)
        link.close()
      },
    }
  }

  /** Null if the host gives this link a seat. */
  probe(): Promise<LinkError | null> {
    return new Promise((resolve) => {
      const attachment = this.attach({
        send(message) {
          attachment.detach()
          resolve(message.type === 'link' ? message.trouble : null)
        },
      })
    })
  }

  private dial(events: SocketEvents, isBusy: () => boolean): Socket {
    const socket = new WebSocket(socketAddress(this.link), {
      maxPayload: 256 * MEGABYTE,
      ...(this.link.protocol === 'https:' && trusting(this.link.searchParams.get(PIN_PARAMETER))),
    })
    socket.on('message', (data) => {
      events.message(data.toString())
      if (socket.isPaused || !isBusy()) return
      // The unread data then builds up at the host, which conflates this terminal's updates.
      socket.pause()
      const timer = setInterval(() => {
        if (isBusy() && socket.readyState === socket.OPEN) return
        clearInterval(timer)
        socket.resume()
      }, BUSY_POLL_MILLISECONDS)
    })
    socket.on('error', (error) => events.closed(0, linkErrorOf(error)))
    socket.on('close', (code) => events.closed(code))
    return { send: (text) => socket.send(text), close: () => socket.terminate() }
  }
}
