import { RETRANSMISSION_LIMITS } from '../codes'
import { encode, type Message } from '../messages'
import { packetOf, packetsOf } from '../packet'

/** The sending end of one channel: it numbers messages, packs them, and keeps the latest for retransmission. */
export class ChannelWriter {
  /** The number of the last message sent. */
  last: number = 0
  private readonly kept: { readonly bytes: Buffer; readonly sent: number }[] = []

  reset(sent: number): Buffer {
    this.last = 0
    return packetOf(1, sent, [encode({ kind: 'sequence-reset', next: 1 })])
  }

  heartbeat(sent: number): Buffer {
    return packetOf(this.last, sent, [])
  }

  pack(messages: readonly Message[], sent: number): Buffer[] {
    const [first, encoded] = [this.last + 1, messages.map(encode)]
    for (const bytes of encoded) this.kept[++this.last % RETRANSMISSION_LIMITS.kept] = { bytes, sent }
    return packetsOf(first, sent, encoded)
  }

  /** Packets with their original send times. Null unless all the messages are still kept. */
  again(from: number, to: number): Buffer[] | null {
    if (from < 1 || from > to || to > this.last || this.last - from >= RETRANSMISSION_LIMITS.kept) return null
    const runs: { readonly from: number; readonly sent: number; readonly messages: Buffer[] }[] = []
    for (let seq = from; seq <= to; seq++) {
      const { bytes = Buffer.alloc(0), sent = 0 } = this.kept[seq % RETRANSMISSION_LIMITS.kept] ?? {}
      if (runs.at(-1)?.sent !== sent) runs.push({ from: seq, sent, messages: [] })
      runs.at(-1)?.messages.push(bytes)
    }
    return runs.flatMap((run) => packetsOf(run.from, run.sent, run.messages))
  }
}
