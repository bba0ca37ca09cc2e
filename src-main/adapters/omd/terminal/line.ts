import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import { type Address, cannotListen, formatAddress, isMulticast } from '../../../platform/address'
import type { WallClock } from '../../../platform/market-clock'
import { type Packet, readPacket } from '../packet'
import { WAIT } from './channel'

const BUFFER_BYTES: number = 2 ** 22

/** One UDP address that a channel, or its refresh, arrives at. */
export class Line {
  private readonly counts: LinkCounts = {}
  private readonly socket: Socket
  private receivedAt: number = Number.NEGATIVE_INFINITY

  constructor(
    private readonly part: 'line' | 'refresh',
    private readonly address: Address,
    private readonly wall: WallClock,
    onPacket: (packet: Packet) => void,
  ) {
    // Several programs can receive one multicast group, but a unicast packet reaches only one.
    this.socket = createSocket({ type: 'udp4', reuseAddr: isMulticast(address) }, (bytes) => {
      tally(this.counts, 'packets')
      const packet = readPacket(bytes, (flaw) => tally(this.counts, flaw))
      if (!packet) return
      this.receivedAt = wall()
      onPacket(packet)
    })
  }

  get health(): LinkHealth {
    const state = this.wall() - this.receivedAt > WAIT.silence ? 'silent' : 'up'
    return { part: this.part, name: formatAddress(this.address), state, counts: { ...this.counts } }
  }

  /** `through` is the address of this computer's interface on which to join a group. */
  async open(through: string | undefined): Promise<void> {
    const { socket, address } = this
    // A socket bound to its group receives no other group on that port. Windows does not allow or need this.
    const host = isMulticast(address) && process.platform === 'win32' ? through : address.host
    try {
      await once(socket.bind(address.port, host), 'listening')
      if (isMulticast(address)) socket.addMembership(address.host, through)
      socket.on('error', () => tally(this.counts, 'garbled')).setRecvBufferSize(BUFFER_BYTES)
    } catch (error) {
      throw cannotListen(address, error)
    }
  }

  close(): void {
    this.socket.close()
  }
}
