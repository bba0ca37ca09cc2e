import { createSocket, type Socket } from 'node:dgram'
import { lookup } from 'node:dns/promises'
import { once } from 'node:events'
import { LOOPBACK } from '#shared/protocol/room'
import { type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import {
  type Address,
  cannotListen,
  formatAddress,
  isLoopback,
  isMulticast,
  systemCodeOf,
} from '../../../platform/address'

/** Packets per millisecond. A skipped phase produces all its packets at once, which would overflow a receiver. */
const PACE: number = 50

/** One UDP line. Multicast is sent from the `from` address, and routers do not forward it. */
export class Sender {
  private readonly counts: LinkCounts = {}
  private waiting: Buffer[] = []
  private gone: number = 0
  private timer: NodeJS.Timeout | undefined
  private failure: string | undefined

  private constructor(
    private readonly part: 'line' | 'refresh',
    private readonly socket: Socket,
    private readonly to: Address,
  ) {}

  static async open(part: 'line' | 'refresh', to: Address, from: string): Promise<Sender> {
    const socket = createSocket('udp4')
    try {
      const { address: host } = await lookup(to.host, 4)
      await once(socket.bind(0, isMulticast(to) ? from : isLoopback(host) ? LOOPBACK : undefined), 'listening')
      if (isMulticast(to)) socket.setMulticastInterface((await lookup(from, 4)).address)
      return new Sender(
        part,
        socket.on('error', () => {}),
        { ...to, host },
      )
    } catch (error) {
      socket.close()
      throw cannotListen(to, error)
    }
  }

  get isIdle(): boolean {
    return this.waiting.length === 0
  }

  get health(): LinkHealth {
    const { part, failure, counts, to } = this
    return { part, name: formatAddress(to), state: failure ? 'down' : 'up', detail: failure, counts: { ...counts } }
  }

  send(packets: readonly Buffer[]): void {
    for (const packet of packets) this.waiting.push(packet)
    if (!this.timer && !this.isIdle) this.drain()
  }

  /** Drops the packets that have not been sent. */
  discard(): void {
    this.waiting = []
    this.gone = 0
  }

  close(): void {
    clearTimeout(this.timer)
    this.socket.close()
  }

  private drain(): void {
    const packets = this.waiting.slice(this.gone, this.gone + PACE)
    for (const packet of packets) {
      this.socket.send(packet, this.to.port, this.to.host, (error) => {
        this.failure = error ? systemCodeOf(error) : undefined
      })
    }
    tally(this.counts, 'packets', packets.length)
    this.gone += packets.length
    if (this.gone === this.waiting.length) this.discard()
    this.timer = packets.length > 0 ? setTimeout(() => this.drain(), 1) : undefined
  }
}
