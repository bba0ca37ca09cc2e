import type { Numbered } from '../packet'

export interface Held extends Numbered {
  readonly sent: number
}

/** Puts messages from either line in sequence order, and drops duplicates. */
export class Sequence {
  next: number = 1
  /** The newest number known to have been sent. */
  last: number = 0
  private readonly held: Map<number, Held> = new Map()

  constructor(private readonly capacity: number) {}

  /** The first run of missing numbers, both ends included. */
  get gap(): { readonly from: number; readonly to: number } | null {
    if (this.next > this.last) return null
    let to = this.last
    for (const seq of this.held.keys()) to = Math.min(to, seq - 1)
    return { from: this.next, to }
  }

  get isBehind(): boolean {
    return this.next <= this.last
  }

  /** False for a duplicate. If the buffer is full, the oldest message is dropped. */
  hold(message: Held): boolean {
    if (message.seq < this.next || this.held.has(message.seq)) return false
    this.held.set(message.seq, message)
    this.last = Math.max(this.last, message.seq)
    if (this.held.size > this.capacity) this.held.delete(this.held.keys().next().value ?? 0)
    return true
  }

  /** The next in order, if it has come. */
  take(): Held | undefined {
    const message = this.held.get(this.next)
    if (message) this.held.delete(this.next++)
    return message
  }

  /** Continues from `next`. Buffered messages before it, or very far after it, are dropped. */
  moveTo(next: number): void {
    this.next = next
    this.last = next - 1
    for (const seq of this.held.keys()) {
      if (seq < next || seq > next + this.capacity) this.held.delete(seq)
      else this.last = Math.max(this.last, seq)
    }
  }
}
