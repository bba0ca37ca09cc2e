import { isAuctionTrade, type MarketEvent, type Trade } from '#shared/market/events'
import type { Mistake, TraineeActionKind } from '#shared/market/lesson'
import { type OrderSide, type OrderType, SIDES } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { Order } from '../../engine/order'
import { Playback } from '../../history/playback'
import type { Recording } from '../../history/recording'

/** One thing that a trainee did, or that befell them. */
export interface TraineeAction {
  readonly deed: TraineeActionKind
  readonly at: Time
  readonly code: string | null
  readonly side?: OrderSide
  readonly type?: OrderType
  readonly price: Price | null
  readonly amount: number
}

export interface TraineeActivity {
  readonly acts: TraineeAction[]
  readonly mistakes: Mistake[]
}

export interface Match {
  readonly code: string
  readonly name: Auction
  readonly at: Time
  readonly price: Price
}

/** An order that simply outlives the day, or is withdrawn, was no mistake in itself. */
const BLAMELESS: readonly string[] = ['user', 'end-of-day']

/** Reads what each of some brokers did out of a recorded day. */
export class ActivityReader {
  readonly conduct: ReadonlyMap<string, TraineeActivity>
  readonly matches: Match[] = []
  private readonly playback: Playback
  private matching: Auction = 'pos'

  /** At each of `glances`, it notes what they have resting. */
  constructor(recording: Recording, brokers: readonly string[], glances: readonly Time[]) {
    this.conduct = new Map(brokers.map((broker) => [broker, { acts: [], mistakes: [] }]))
    this.playback = Playback.atStart(recording)
    const due = [...new Set(glances)].filter((at) => at <= recording.end).sort((a, b) => b - a)
    for (const entry of recording.entries) {
      while ((due.at(-1) ?? entry.at) < entry.at) this.glance(due.pop() ?? entry.at)
      this.playback.play(entry, (event) => this.hear(event))
    }
    for (const at of due) this.glance(at)
  }

  private glance(at: Time): void {
    for (const order of this.playback.orders.values())
      if (order.queue) this.note(order, 'resting', order.remaining, { at })
  }

  private note(
    order: Order | undefined,
    deed: TraineeActionKind,
    amount: number,
    details: Partial<TraineeAction> = {},
  ): void {
    if (!order) return
    const { broker, code, side, type, price } = order
    this.conduct.get(broker)?.acts.push({ deed, at: this.playback.now, code, side, type, price, amount, ...details })
  }

  private hear(event: MarketEvent): void {
    const { orders, position } = this.playback
    const { at, code } = event
    const order = 'id' in event ? orders.get(event.id) : undefined
    switch (event.event) {
      case 'accepted':
        this.note(orders.get(event.order.id), 'entered', event.order.qty)
        break
      case 'amended':
      case 'activated':
        this.note(order, event.event, order?.qty ?? 0)
        break
      case 'cancelled':
        if (event.why.cause === 'user') this.note(order, 'cancelled', order?.remaining ?? 0)
        if (order && !BLAMELESS.includes(event.why.cause))
          this.conduct.get(order.broker)?.mistakes.push({ at, position, code, order: order.id, why: event.why })
        break
      case 'refused': {
        const { command, refusal } = event
        if (!('id' in command)) break
        const refused = orders.get(command.id)
        const conduct = this.conduct.get(
          (command.do === 'manual-trade' ? command.reporter : 'broker' in command ? command.broker : refused?.broker) ??
            '',
        )
        conduct?.acts.push({
          deed: 'refused',
          at,
          code,
          side: refused?.side,
          type: refused?.type,
          price: refused?.price ?? null,
          amount: 1,
        })
        conduct?.mistakes.push({ at, position, code, order: command.id, refusal })
        break
      }
      case 'match':
        this.matching = event.auction
        break
      case 'trade':
        this.trade(event)
        break
    }
  }

  private trade(trade: Trade): void {
    const { at, code, price, qty, flag } = trade
    const last = this.matches.at(-1)
    if (isAuctionTrade(flag) && !(last?.at === at && last.code === code))
      this.matches.push({ code, name: this.matching, at, price })
    const manual = this.playback.manualTrades.records.get(trade.buy)
    for (const side of SIDES) {
      const broker = side === 'buy' ? trade.buyer : trade.seller
      if (!manual) this.note(this.playback.orders.get(trade[side]), 'filled', qty, { price })
      else if (broker === (manual.report.reporter ?? broker))
        this.conduct.get(broker)?.acts.push({ deed: 'reported', at, code, side, price, amount: qty })
    }
  }
}
