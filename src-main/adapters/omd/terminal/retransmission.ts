import { connect, type Socket } from 'node:net'
import { type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import { type Address, formatAddress, systemCodeOf } from '../../../platform/address'
import { LOGON, RETRANSMISSION } from '../codes'
import { encode, type Message } from '../messages'
import { PacketStream, packetOf, readPacket } from '../packet'
import type { Channel } from './channel'

export interface RetransmissionService {
  readonly address: Address
  readonly username: string
}

interface Wanted {
  readonly channel: Channel
  readonly from: number
  readonly to: number
}

/**
 * Requests lost messages, and connects on first use. It requests one range at a time, because the packets do not name
 * their channel.
 */
export class Retransmission {
  private readonly counts: LinkCounts = {}
  private socket: Socket | null = null
  private loggedOn: boolean = false
  private wanted: Wanted[] = []
  private asked: Wanted | null = null
  private failure: string | undefined

  constructor(private readonly service: RetransmissionService) {}

  get health(): LinkHealth {
    const { loggedOn, socket, failure, counts, service } = this
    const state = loggedOn ? 'up' : socket ? 'connecting' : failure ? 'down' : 'idle'
    return {
      part: 'retransmission',
      name: formatAddress(service.address),
      state,
      detail: failure,
      counts: { ...counts },
    }
  }

  request(channel: Channel, from: number, to: number): void {
    // A channel sends a new request only after its last one was answered or abandoned.
    if (this.asked?.channel === channel && from <= this.asked.to) this.disconnect()
    this.wanted = [...this.wanted.filter((each) => each.channel !== channel), { channel, from, to }]
    if (this.socket) this.askNext()
    else this.connect()
  }

  close(): void {
    this.wanted = []
    this.disconnect()
  }

  private connect(): void {
    const [socket, stream] = [connect({ ...this.service.address, noDelay: true }), new PacketStream()]
    this.socket = socket
    this.send({ kind: 'logon', username: this.service.username })
    socket.on('data', (chunk) => {
      const packets = stream.take(chunk)
      if (!packets) tally(this.counts, 'garbled')
      if (!packets) socket.destroy()
      for (const bytes of packets ?? []) if (socket === this.socket) this.receive(bytes)
    })
    socket.on('error', (error) => {
      this.failure = systemCodeOf(error)
    })
    socket.on('close', () => {
      if (socket !== this.socket) return
      const unmet = [this.asked ?? [], this.wanted.splice(0)].flat()
      this.disconnect()
      for (const { channel } of unmet) channel.refused()
    })
  }

  private disconnect(): void {
    this.socket?.destroy()
    this.socket = this.asked = null
    this.loggedOn = false
  }

  private send(message: Message): void {
    this.socket?.write(packetOf(0, 0, [encode(message)]))
  }

  private askNext(): void {
    const next = this.loggedOn && !this.asked && this.wanted.shift()
    if (!next) return
    this.asked = next
    tally(this.counts, 'sent')
    this.send({ kind: 'retransmission-request', channel: next.channel.id, from: next.from, to: next.to })
  }

  private receive(bytes: Buffer): void {
    const packet = readPacket(bytes, (flaw) => tally(this.counts, flaw))
    if (!packet) return
    const [first, { asked }] = [packet.messages[0], this]
    if (!first) this.socket?.write(bytes)
    else if (first.message?.kind === 'logon-response') {
      this.loggedOn = first.message.status === LOGON.active
      this.failure = this.loggedOn ? undefined : `SessionStatus ${first.message.status}`
      if (!this.loggedOn) this.socket?.destroy()
    } else if (first.message?.kind === 'retransmission-response') {
      if (first.message.status === RETRANSMISSION.accepted) return
      tally(this.counts, 'rejected')
      this.failure = `RetransStatus ${first.message.status}`
      this.asked = null
      asked?.channel.refused()
    } else if (asked) {
      if (packet.last >= asked.to) this.asked = null
      asked.channel.receiveRetransmitted(packet)
    }
    this.askNext()
  }
}
