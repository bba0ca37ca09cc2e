import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type RawData, type WebSocket, WebSocketServer } from 'ws'
import { SECRET_PARAMETER, SOCKET_PATH } from '#shared/protocol/bridge'
import { MAX_REQUEST_BYTES } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import type { Venue } from '../venues/venue'
import { Pages } from './pages'

const LOOPBACK: string = '127.0.0.1'
const BUSY_BYTES: number = 2 ** 20

export interface Server {
  /** Holds the secret. */
  readonly address: string
  close(): Promise<void>
}

function digest(value: string): Buffer {
  return createHash('sha256').update(value).digest()
}

function parseJson(data: RawData): unknown {
  try {
    return JSON.parse(data.toString())
  } catch {
    return undefined
  }
}

function attach(socket: WebSocket, venue: Venue): void {
  const attachment = venue.attach({
    send: (message) => socket.send(JSON.stringify(message)),
    isBusy: () => socket.bufferedAmount > BUSY_BYTES,
  })
  socket.on('message', (data) => attachment.receive(parseJson(data)))
  socket.on('close', () => attachment.detach())
  socket.on('error', () => socket.terminate())
}

/** Serves the terminal to a browser on this computer. Port 0 is any free one. */
export async function startServer(venue: Venue, rendererFolder: string, port: number): Promise<Server> {
  const secret = randomBytes(24).toString('base64url')
  const http = createServer()
  await once(http.listen(port, LOOPBACK), 'listening')
  const { host, origin } = new URL(`http://${LOOPBACK}:${(http.address() as AddressInfo).port}`)
  const pages = new Pages(rendererFolder, `ws://${host}`)
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES })

  /** The path asked for, or null if the asker is a stranger. The Host check stops DNS rebinding. */
  function admit({ headers, url = '' }: IncomingMessage): string | null {
    if (headers.host !== host || (headers.origin ?? origin) !== origin) return null
    const [path = '', query] = url.split('?')
    // Scripts, styles and fonts say nothing about the market.
    if (path.startsWith('/assets/')) return path
    const offered = new URLSearchParams(query).get(SECRET_PARAMETER) ?? ''
    return timingSafeEqual(digest(offered), digest(secret)) ? path : null
  }

  http.on('request', (request: IncomingMessage, response: ServerResponse) => {
    const path = admit(request)
    const page = path === null ? null : pages.get(path)
    if (page) response.writeHead(200, page.headers).end(page.body)
    else if (path !== null) response.writeHead(404).end()
    else response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' }).end(text.commandLine.secretNeeded)
  })
  http.on('upgrade', (request: IncomingMessage, socket, head: Buffer) => {
    socket.on('error', () => socket.destroy())
    if (admit(request) === SOCKET_PATH) sockets.handleUpgrade(request, socket, head, (opened) => attach(opened, venue))
    else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
  })

  return {
    address: `${origin}/?${SECRET_PARAMETER}=${secret}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate()
      http.closeAllConnections()
      await once(http.close(), 'close')
    },
  }
}
