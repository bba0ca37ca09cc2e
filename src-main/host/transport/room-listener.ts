import { networkInterfaces } from 'node:os'
import { present } from '#shared/market/assert'
import { PIN_PARAMETER, SECRET_PARAMETER } from '#shared/protocol/bridge'
import { LOOPBACK, type RoomView } from '#shared/protocol/room'
import type { ListenAddress } from '../../history/roster'
import { cannotListen, isLoopback } from '../../platform/address'
import { type Credentials, pinOf } from '../../platform/tls-credentials'
import type { Room } from '../room/room'
import type { Attachment, Terminal } from './host'

export interface ServerOptions extends ListenAddress {
  readonly room: Room
  seat(terminal: Terminal, id: number): Attachment
}

/** How a host takes connections from the network. The app that runs the host supplies it. */
export interface ServerFactory {
  readonly credentials?: Credentials
  start(options: ServerOptions): Promise<Server>
}

function networkAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? [])
  return all.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address)
}

/** Without TLS, whoever is on the network can read the secrets and the orders. */
export function isExposed(host: string, secure: boolean): boolean {
  return !secure && !isLoopback(host)
}

/** The name to put in a link, for a host that listens everywhere or on an IPv6 address. */
function nameOf(host: string): string {
  if (host === '0.0.0.0' || host === '::') return networkAddresses()[0] ?? LOOPBACK
  return host.includes(':') ? `[${host}]` : host
}

/** Starts and stops the server through which seats join a room. */
export class RoomListener {
  endpoint: RoomView['door'] = null
  private readonly pin: string
  private server: Server | null = null

  constructor(
    private readonly room: Room,
    private readonly seat: (terminal: Terminal, id: number) => Attachment,
    private readonly factory?: ServerFactory,
  ) {
    this.pin = factory?.credentials ? `&${PIN_PARAMETER}=${pinOf(factory.credentials.cert)}` : ''
  }

  get choices(): RoomView['choices'] {
    return { hosts: [LOOPBACK, ...networkAddresses()], secure: this.factory?.credentials !== undefined }
  }

  linkFor(id: number): string | null {
    const secret = this.room.secrets.get(id)
    return this.endpoint && secret ? `${this.endpoint.origin}/?${SECRET_PARAMETER}=${secret}${this.pin}` : null
  }

  /** Port 0 is any free one. */
  async open({ host, port }: ListenAddress): Promise<void> {
    await this.close()
    const { start, credentials } = present(this.factory, 'somewhere to host from')
    const server = await start({ room: this.room, seat: this.seat, host, port }).catch(
      (error: NodeJS.ErrnoException) => {
        throw ['listen', 'getaddrinfo'].includes(error.syscall ?? '') ? cannotListen({ host, port }, error) : error
      },
    )
    // Another call may have opened a server while this one was waiting.
    void this.server?.close()
    this.server = server
    this.endpoint = {
      origin: `${credentials ? 'https' : 'http'}://${nameOf(host)}:${server.port}`,
      exposed: isExposed(host, credentials !== undefined),
    }
    this.room.change({ door: { host, port: server.port } })
  }

  /** Listens at the room's previous address, unless it is already listening. */
  async reopen(): Promise<void> {
    const { door: address } = this.room.roster
    if (address && !this.server) await this.open(address)
  }

  /** Also forgets the address, so that a resumed market does not listen again. */
  async stop(): Promise<void> {
    this.room.change({ door: null })
    await this.close()
  }

  async close(): Promise<void> {
    const { server } = this
    this.server = null
    this.endpoint = null
    await server?.close()
  }
}

export interface Server {
  readonly port: number
  close(): Promise<void>
}
