import type { Socket } from 'node:net'
import { type LinkCounts, tally } from '#shared/protocol/wire'
import { LOGON, RETRANSMISSION, RETRANSMISSION_LIMITS } from '../codes'
import { encode, type Message } from '../messages'
import { PacketStream, packetOf, readPacket } from '../packet'
import type { ChannelWriter } from './channel-writer'

export const CHANNEL: number = 1

const ANSWER_MILLISECONDS: number = 5000
const HEARTBEAT_MILLISECONDS: number = 30_000
/** A client that sends requests and does not read the answers is disconnected. */
const MAX_UNSENT_BYTES: number = 2 ** 25

/** The retransmission service, with HKEX's limits. It accepts any user name, for one connection at a time. */
export class Retransmitter {
  readonly counts: LinkCounts = {}
  readonly users: Set<string> = new Set()
  private readonly requests: Map<string, number> = new Map()

  constructor(
    private readonly channelWriter: ChannelWriter,
    private readonly sendTime: () => number,
  ) {}

  newDay(): void {
    this.requests.clear()
  }

  serve(socket: Socket): void {
    const stream = new PacketStream()
    let user: string | null = null
    let deadline = setTimeout(() => socket.destroy(), ANSWER_MILLISECONDS)
    const send = (...messages: Message[]): unknown => socket.write(packetOf(0, this.sendTime(), messages.map(encode)))
    const heartbeatTimer = setInterval(() => {
      send()
      deadline = setTimeout(() => socket.destroy(), ANSWER_MILLISECONDS)
    }, HEARTBEAT_MILLISECONDS)

    const answer = (message: Message | null): void => {
      if (message?.kind === 'logon' && user === null) {
        const status =
          message.username === ''
            ? LOGON.unknownUser
            : this.users.has(message.username)
              ? LOGON.alreadyConnected
              : LOGON.active
        send({ kind: 'logon-response', status })
        if (status !== LOGON.active) return void socket.destroySoon()
        user = message.username
        this.users.add(user)
      } else if (
        message?.kind === 'retransmission-request' &&
        user !== null &&
        socket.writableLength < MAX_UNSENT_BYTES
      ) {
        const { status, packets } = this.answerRequest(message, user)
        send({ ...message, kind: 'retransmission-response', status })
        socket.write(Buffer.concat(packets))
      } else socket.destroy()
    }

    socket.on('data', (chunk) => {
      const packets = stream.take(chunk)
      if (!packets) tally(this.counts, 'garbled')
      if (!packets) socket.destroy()
      for (const bytes of packets ?? []) {
        for (const { message } of readPacket(bytes, (flaw) => tally(this.counts, flaw))?.messages ?? [])
          if (socket.writable) answer(message)
        if (user !== null) clearTimeout(deadline)
      }
    })
    socket.on('close', () => {
      clearTimeout(deadline)
      clearInterval(heartbeatTimer)
      this.users.delete(user ?? '')
    })
  }

  private answerRequest(
    { channel, from, to }: Message<'retransmission-request'>,
    user: string,
  ): { readonly status: number; readonly packets: readonly Buffer[] } {
    const refuse = (status: number): { status: number; packets: [] } => {
      tally(this.counts, 'rejected')
      return { status, packets: [] }
    }
    const asked = (this.requests.get(user) ?? 0) + 1
    this.requests.set(user, asked)
    if (asked > RETRANSMISSION_LIMITS.requests) return refuse(RETRANSMISSION.dailyLimit)
    if (channel !== CHANNEL) return refuse(RETRANSMISSION.unknownChannel)
    if (to - from >= RETRANSMISSION_LIMITS.perRequest) return refuse(RETRANSMISSION.tooMany)
    const packets = this.channelWriter.again(from, to)
    if (!packets) return refuse(RETRANSMISSION.unavailable)
    tally(this.counts, 'retransmitted', to - from + 1)
    return { status: RETRANSMISSION.accepted, packets }
  }
}
