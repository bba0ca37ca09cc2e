import type { Candidate } from '#shared/market/auction'
import type { NewOrder } from '#shared/market/commands'
import type { MarketEvent } from '#shared/market/events'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { CommandSource, JournalRecord } from './recording'

/**
 * A compact form of the most common record: an order that joined a queue and at most changed the IEP. It is one object
 * instead of six.
 */
export class QueuedOrder implements JournalRecord {
  private readonly iep: Price | null
  private readonly buy: number
  private readonly sell: number

  constructor(
    readonly at: Time,
    readonly by: CommandSource,
    readonly command: NewOrder,
    moved: Candidate | null,
  ) {
    this.iep = moved?.price ?? null
    this.buy = moved?.buy ?? 0
    this.sell = moved?.sell ?? 0
  }

  /** The new IEP, if it moved. */
  get indicative(): Candidate | null {
    return this.iep === null ? null : { price: this.iep, buy: this.buy, sell: this.sell }
  }

  get events(): readonly MarketEvent[] {
    const { at, command: order, indicative } = this
    const { code } = order
    const accepted: MarketEvent = { event: 'accepted', at, code, order }
    return indicative ? [accepted, { event: 'indicative', at, code, indicative }] : [accepted]
  }
}

/** The same record in its smallest form. A user's record is not changed, because a receipt is added to it later. */
export function compact(entry: JournalRecord): JournalRecord {
  const { at, by, command, events, hours } = entry
  const [first, second] = events
  const moved = second?.event === 'indicative' ? second.indicative : null
  const plain = first?.event === 'accepted' && events.length === (moved ? 2 : 1) && !hours
  return plain && command?.do === 'new' && (by === 'script' || by === 'crowd')
    ? new QueuedOrder(at, by, command, moved)
    : entry
}
