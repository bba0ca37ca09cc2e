import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import { type Address, cannotListen } from './address'

const MAX_CONNECTIONS: number = 256

/** A TCP server that closes its connections when it closes. */
export class Listener {
  private readonly sockets: Set<Socket> = new Set()
  private readonly server: Server

  constructor(greet: (socket: Socket) => void) {
    this.server = createServer({ noDelay: true }, (socket) => {
      this.sockets.add(socket)
      // Errors are ignored, because a close event always follows.
      socket.on('error', () => {}).on('close', () => this.sockets.delete(socket))
      greet(socket)
    })
    this.server.maxConnections = MAX_CONNECTIONS
  }

  /** Port 0 is any free one. */
  async listen(address: Address): Promise<Address> {
    await once(this.server.listen(address), 'listening').catch((error: unknown) => {
      throw cannotListen(address, error)
    })
    return { ...address, port: (this.server.address() as AddressInfo).port }
  }

  close(): void {
    this.server.close()
    for (const socket of this.sockets) socket.destroySoon()
  }
}
