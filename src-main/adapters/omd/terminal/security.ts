import { type BySide, bySide, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { QUEUE_SIDES, sideIn } from '../codes'
import type { Message } from '../messages'
import type { Book } from './book'
import { Prints } from './prints'

/** Each of these replaces the last of its kind. */
export type LatestMessage =
  | 'security-definition'
  | 'security-status'
  | 'iep'
  | 'imbalance'
  | 'nominal-price'
  | 'reference-price'
  | 'statistics'
  | 'vcm-trigger'
  | 'closing-price'

type Slot = LatestMessage | Side

/** All the feed's data for one security. Its parts may come from different channels, and are cleared by channel. */
export class Security {
  revision: number = 0
  book: { readonly channel: number; readonly depth: Book } | null = null
  prints: Prints = new Prints()
  printsChannel: number | null = null
  /** The last best prices outside an auction. */
  lastBest: BySide<Price | null> = bySide(() => null)
  private slots: Map<Slot, { readonly channel: number; readonly message: Message }> = new Map()

  constructor(readonly code: string) {}

  copy(): Security {
    const book = this.book && { ...this.book, depth: this.book.depth.copy() }
    return Object.assign(new Security(this.code), this, {
      book,
      prints: this.prints.copy(),
      slots: new Map(this.slots),
    })
  }

  said<Kind extends LatestMessage>(kind: Kind): Message<Kind> | undefined {
    return this.slots.get(kind)?.message as Message<Kind> | undefined
  }

  brokerQueue(side: Side): Message<'broker-queue'> | undefined {
    return this.slots.get(side)?.message as Message<'broker-queue'> | undefined
  }

  /** False if the message is invalid. */
  keep(message: Message<LatestMessage | 'broker-queue'>, channel: number): boolean {
    const slot = message.kind === 'broker-queue' ? sideIn(QUEUE_SIDES, message.side) : message.kind
    if (!slot || (message.kind === 'security-definition' && message.lot === 0)) return false
    this.slots.set(slot, { channel, message })
    return true
  }

  rememberBest(): void {
    if (!this.said('iep')?.price) this.lastBest = bySide((side) => this.book?.depth.best(side) ?? this.lastBest[side])
  }

  /** A refresh does not repeat trades, and may not repeat definitions, so only a new day clears them. */
  forget(channel: number, newDay: boolean): void {
    this.revision++
    for (const [slot, each] of this.slots)
      if (each.channel === channel && (newDay || slot !== 'security-definition')) this.slots.delete(slot)
    if (this.book?.channel === channel) this.book = null
    if (!newDay || (this.printsChannel ?? channel) !== channel) return
    this.prints = new Prints()
    this.lastBest = bySide(() => null)
  }

  get isForgotten(): boolean {
    return this.slots.size === 0 && this.book === null
  }
}
