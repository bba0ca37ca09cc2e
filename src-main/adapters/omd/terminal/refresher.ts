import type { Message } from '../messages'
import type { Packet } from '../packet'
import { Sequence } from './sequence'

/** How many messages may overtake a missing one before the cycle is given up. */
const TIMEOUTS: number = 1000

export interface Cycle {
  readonly messages: readonly Message[]
  /** The last live message that it takes in. */
  readonly last: number
  readonly sent: number
}

/** Picks whole cycles out of a refresh channel: all that lies between two Refresh Complete messages. */
export class Refresher {
  private sequence: Sequence | null = null
  private messages: Message[] = []

  hear({ messages, sent }: Packet): Cycle | null {
    let cycle: Cycle | null = null
    for (const each of messages) {
      // A cycle with a hole in it is of no use, and a sender that has started again is not waited for.
      const { next = 0 } = this.sequence ?? {}
      if (Math.abs(each.seq - next) > TIMEOUTS) this.sequence = null
      if (this.sequence?.hold({ ...each, sent })) cycle = this.gather(this.sequence) ?? cycle
      if (each.message?.kind === 'refresh-complete' && (!this.sequence || (this.sequence.isBehind && each.seq >= next)))
        this.beginAfter(each.seq)
    }
    return cycle
  }

  private beginAfter(seq: number): void {
    this.sequence ??= new Sequence(TIMEOUTS)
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
