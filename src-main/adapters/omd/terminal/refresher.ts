import type { Message } from '../messages'
import type { Packet } from '../packet'
import { Sequence } from './sequence'

/** How many later messages may arrive before a missing one. After that, the cycle is discarded. */
const MAX_REORDERING: number = 1000

export interface Cycle {
  readonly messages: readonly Message[]
  /** The last live sequence number that the cycle includes. */
  readonly last: number
  readonly sent: number
}

/** Picks whole cycles out of a refresh channel: all that lies between two Refresh Complete messages. */
export class Refresher {
  private sequence: Sequence | null = null
  private messages: Message[] = []

  receive({ messages, sent }: Packet): Cycle | null {
    let cycle: Cycle | null = null
    for (const each of messages) {
      // A cycle with a gap is discarded. So is the current cycle if the sender has restarted.
      const { next = 0 } = this.sequence ?? {}
      if (Math.abs(each.seq - next) > MAX_REORDERING) this.sequence = null
      if (this.sequence?.hold({ ...each, sent })) cycle = this.gather(this.sequence) ?? cycle
      if (each.message?.kind === 'refresh-complete' && (!this.sequence || (this.sequence.isBehind && each.seq >= next)))
        this.beginAfter(each.seq)
    }
    return cycle
  }

  private beginAfter(seq: number): void {
    this.sequence ??= new Sequence(MAX_REORDERING)
    this.sequence.moveTo(seq + 1)
    this.messages = []
  }

  private gather(sequence: Sequence): Cycle | null {
    let cycle: Cycle | null = null
    for (let each = sequence.take(); each; each = sequence.take()) {
      const { message, sent } = each
      if (message?.kind === 'refresh-complete') cycle = { messages: this.messages.splice(0), last: message.last, sent }
      else if (message) this.messages.push(message)
    }
    return cycle
  }
}
