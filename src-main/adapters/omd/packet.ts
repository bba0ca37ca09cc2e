import { decode, kindOf, MESSAGE_HEADER, type Message } from './messages'

const PACKET_HEADER: number = 16
/** 1,500 bytes, less the IP and UDP headers. */
const MAX_SENT_BYTES: number = 1472
const MAX_BYTES: number = 1500
const MAX_MESSAGES: number = 255
const NANOSECONDS: bigint = 1_000_000n

export type Flaw = 'truncated' | 'oversized' | 'unknown'

export interface Numbered {
  readonly seq: number
  readonly bytes: Buffer
  /** Null for a skipped message, such as one of an unknown type. It still has a sequence number. */
  readonly message: Message | null
}

export interface Packet {
  /** Milliseconds since 1970. */
  readonly sent: number
  /** The sender's latest sequence number. A heartbeat carries only this. */
  readonly last: number
  /** The valid messages. A damaged one is left out, so that it shows as a gap and is requested again. */
  readonly messages: readonly Numbered[]
}

export function inMilliseconds(nanoseconds: bigint): number {
  return Number(nanoseconds / NANOSECONDS)
}

export function inNanoseconds(milliseconds: number): bigint {
  return BigInt(milliseconds) * NANOSECONDS
}

function* messagesIn(bytes: Buffer, seq: number, count: number, flawed: (flaw: Flaw) => void): Generator<Numbered> {
  for (let [index, at] = [0, PACKET_HEADER]; index < count; index++) {
    const size = at + MESSAGE_HEADER <= bytes.length ? bytes.readUInt16LE(at) : 0
    if (size < MESSAGE_HEADER || at + size > bytes.length) return flawed('truncated')
    const own = bytes.subarray(at, at + size)
    const message = decode(own)
    at += size
    if (typeof message !== 'string') yield { seq: seq + index, bytes: own, message }
    else {
      flawed(message)
      // A definition from before October 2020 is shorter. It is not damaged, so it is not requested again.
      if (message === 'unknown' || kindOf(own) === 'security-definition')
        yield { seq: seq + index, bytes: own, message: null }
    }
  }
}

/** Null if even the header is invalid. `flawed` is called for each fault. */
export function readPacket(bytes: Buffer, flawed: (flaw: Flaw) => void): Packet | null {
  const size = bytes.length < PACKET_HEADER ? 0 : bytes.readUInt16LE(0)
  if (size < PACKET_HEADER || size > MAX_BYTES || bytes.length > size) {
    flawed(size < PACKET_HEADER ? 'truncated' : 'oversized')
    return null
  }
  const [count, seq] = [bytes.readUInt8(2), bytes.readUInt32LE(4)]
  const messages = [...messagesIn(bytes, seq, count, flawed)]
  const filled = messages.reduce((sum, each) => sum + each.bytes.length, PACKET_HEADER)
  // If the message sizes do not add up to the packet's size, one is wrong and no message can be located safely.
  if (messages.length === count && filled !== size) {
    flawed(bytes.length < size ? 'truncated' : 'oversized')
    return null
  }
  return { sent: inMilliseconds(bytes.readBigUInt64LE(8)), last: seq + Math.max(0, count - 1), messages }
}

/** With no messages it is a heartbeat, and `seq` is that of the last message sent. */
export function packetOf(seq: number, sent: number, messages: readonly Buffer[]): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(PACKET_HEADER), ...messages])
  bytes.writeUInt16LE(bytes.length, 0)
  bytes.writeUInt8(messages.length, 2)
  bytes.writeUInt32LE(seq, 4)
  bytes.writeBigUInt64LE(inNanoseconds(sent), 8)
  return bytes
}

/** As few packets as hold the messages, which are numbered from `seq`. */
export function packetsOf(seq: number, sent: number, messages: readonly Buffer[]): Buffer[] {
  const packets: Buffer[] = []
  let [from, size] = [0, PACKET_HEADER]
  for (const [index, message] of messages.entries()) {
    if (size + message.length > MAX_SENT_BYTES || index - from === MAX_MESSAGES) {
      packets.push(packetOf(seq + from, sent, messages.slice(from, index)))
      ;[from, size] = [index, PACKET_HEADER]
    }
    size += message.length
  }
  return from < messages.length ? [...packets, packetOf(seq + from, sent, messages.slice(from))] : packets
}

/** Cuts a TCP stream into packets. */
export class PacketStream {
  private rest: Buffer = Buffer.alloc(0)

  /** Null if the stream has lost its framing. It cannot recover. */
  take(chunk: Buffer): Buffer[] | null {
    const packets: Buffer[] = []
    this.rest = Buffer.concat([this.rest, chunk])
    while (this.rest.length >= PACKET_HEADER) {
      const size = this.rest.readUInt16LE(0)
      if (size < PACKET_HEADER || size > MAX_BYTES) return null
      if (size > this.rest.length) break
      packets.push(this.rest.subarray(0, size))
      this.rest = this.rest.subarray(size)
    }
    return packets
  }
}
