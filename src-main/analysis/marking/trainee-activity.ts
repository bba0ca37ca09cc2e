import { isAuctionTrade, type MarketEvent, type Trade } from '#shared/market/events'
import type { Mistake, TraineeActionKind } from '#shared/market/lesson'
import { type OrderSide, type OrderType, SIDES } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { Order } from '../../engine/order'
import { Playback } from '../../history/playback'
import type { Recording } from '../../history/recording'

/** One action by a trainee, or one event on a trainee's order. */
export interface TraineeAction {
  readonly kind: TraineeActionKind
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

/** Cancellation causes that do not count as mistakes. */
const HARMLESS_CAUSES: readonly string[] = ['user', 'end-of-day']

/** Extracts the actions of the given brokers from a recorded day. */
export class ActivityReader {
  readonly activity: ReadonlyMap<string, TraineeActivity>
  readonly matches: Match[] = []
  private readonly playback: Playback
  private matching: Auction = 'pos'

  /** Also records their resting orders at each of `snapshotTimes`. */
  constructor(recording: Recording, brokers: readonly string[], snapshotTimes: readonly Time[]) {
    this.activity = new Map(brokers.map((broker) => [broker, { acts: [], mistakes: [] }]))
    this.playback = Playback.atStart(recording)
    const due = [...new Set(snapshotTimes)].filter((at) => at <= recording.end).sort((a, b) => b - a)
    for (const entry of recording.entries) {
      while ((due.at(-1) ?? entry.at) < entry.at) this.recordResting(due.pop() ?? entry.at)
      this.playback.play(entry, (event) => this.onEvent(event))
    }
    for (const at of due) this.recordResting(at)
  }

  private recordResting(at: Time): void {
    for (const order of this.playback.orders.values())
      if (order.queue) this.note(order, 'resting', order.remaining, { at })
  }

  private note(
    order: Order | undefined,
    kind: TraineeActionKind,
    amount: number,
    details: Partial<TraineeAction> = {},
  ): void {
    if (!order) return
    const { broker, code, side, type, price } = order
    this.activity.get(broker)?.acts.push({ kind, at: this.playback.now, code, side, type, price, amount, ...details })
  }

  private onEvent(event: MarketEvent): void {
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
        if (order && !HARMLESS_CAUSES.includes(event.why.cause))
          this.activity.get(order.broker)?.mistakes.push({ at, position, code, order: order.id, why: event.why })
        break
      case 'refused': {
        const { command, refusal } = event
        if (!('id' in command)) break
        const refused = orders.get(command.id)
        const activity = this.activity.get(
          (command.do === 'manual-trade' ? command.reporter : 'broker' in command ? command.broker : refused?.broker) ??
            '',
        )
        activity?.acts.push({
          kind: 'refused',
          at,
          code,
          side: refused?.side,
          type: refused?.type,
          price: refused?.price ?? null,
          amount: 1,
        })
        activity?.mistakes.push({ at, position, code, order: command.id, refusal })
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
        this.activity.get(broker)?.acts.push({ kind: 'reported', at, code, side, price, amount: qty })
    }
  }
}
