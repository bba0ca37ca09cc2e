import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import { SOCKET_PATH } from '#shared/protocol/bridge'
import { MEGABYTE } from '#shared/protocol/file-kinds'
import { MAX_REQUEST_BYTES } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { OWNER } from '../../host/room/room'
import type { Server, ServerFactory, ServerOptions } from '../../host/transport/room-listener'
import { isLoopback } from '../../platform/address'
import type { Credentials } from '../../platform/tls-credentials'
import { Authenticator } from './authenticator'
import { Connection } from './connection'
import { Pages } from './pages'

/** Per seat: the largest incoming message, and the largest send backlog. Only an instructor transfers whole days. */
const LIMITS = {
  instructor: { message: MAX_REQUEST_BYTES, unsent: 256 * MEGABYTE },
  other: { message: MEGABYTE, unsent: 16 * MEGABYTE },
} as const
const MAX_CONNECTIONS: number = 5000

interface ServerSetup extends ServerOptions {
  readonly pages: string
  readonly credentials?: Credentials
}

/** Serves the terminal's page, and a WebSocket to each seat. */
async function startServer({ room, seat, pages: folder, credentials, host, port }: ServerSetup): Promise<Server> {
  const pages = new Pages(folder)
  const http = credentials ? createSecureServer(credentials) : createServer()
  const authenticator = new Authenticator(room, isLoopback(host), credentials ? 'https' : 'http')
  const socketServers = {
    instructor: new WebSocketServer({ noServer: true, maxPayload: LIMITS.instructor.message }),
    other: new WebSocketServer({ noServer: true, maxPayload: LIMITS.other.message }),
  }

  http.maxConnections = MAX_CONNECTIONS
  http.on('request', (request: IncomingMessage, response: ServerResponse) => {
    const path = request.url?.split('?')[0] ?? ''
    // Scripts, styles and fonts contain no market data, so they need no secret.
    const auth =
      path !== '/' && !authenticator.isForeignOrigin(request) ? { seat: null } : authenticator.authenticate(request)
    const page = 'seat' in auth && pages.get(path, `${credentials ? 'wss' : 'ws'}://${request.headers.host}`)
    if (page) response.writeHead(200, page.headers).end(page.body)
    else if ('seat' in auth) response.writeHead(404).end()
    else
      response
        .writeHead(auth.status, { 'content-type': 'text/plain; charset=utf-8' })
        .end(text.commandLine.accessDenied[auth.status])
  })
  http.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    socket.on('error', () => socket.destroy())
    const auth = request.url?.split('?')[0] === SOCKET_PATH ? authenticator.authenticate(request) : { status: 403 }
    if ('status' in auth) {
      socket.end(`HTTP/1.1 ${auth.status} ${STATUS_CODES[auth.status]}\r\nConnection: close\r\n\r\n`, () =>
        socket.destroy(),
      )
      return
    }
    const kind = auth.seat === OWNER || room.member(auth.seat)?.role === 'instructor' ? 'instructor' : 'other'
    socketServers[kind].handleUpgrade(
      request,
      socket,
      head,
      (opened) => new Connection(opened, (terminal) => seat(terminal, auth.seat), LIMITS[kind].unsent),
    )
  })
  await once(http.listen(port, host), 'listening')

  return {
    port: (http.address() as AddressInfo).port,
    async close() {
      for (const socket of Object.values(socketServers).flatMap(({ clients }) => [...clients])) socket.terminate()
      http.closeAllConnections()
      await once(http.close(), 'close')
    },
  }
}

/** `pages` is the folder of the built renderer. */
export function webServer(pages: string, credentials?: Credentials): ServerFactory {
  return { credentials, start: (options) => startServer({ ...options, pages, credentials }) }
}
