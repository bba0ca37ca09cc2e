import { isDeepStrictEqual } from 'node:util'
import { imbalanceAt, matchedAt } from '#shared/market/auction'
import { epochAt } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import { isManual, type Trade } from '#shared/market/events'
import { bySide, SIDES, type Side } from '#shared/market/order'
import type { Time } from '#shared/market/time'
import { posLimits } from '#shared/rules/auction-limits'
import { scheduledPhase } from '#shared/rules/hours'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from '../../../engine/listing'
import { depthOf, occupiedRows } from '../../../market-data/depth'
import { queueOnWire } from '../broker-queue'
import { BOOK_ACTIONS, QUEUE_SIDES, SURPLUS, SUSPENSION, TRADE_TYPES } from '../codes'
import { type Definition, definitionOf } from '../definition'
import { type BookEntry, entriesBetween, type PriceLevel } from '../levels'
import { blank, type Message } from '../messages'
import { inNanoseconds } from '../packet'

const CLEAR: BookEntry = { qty: 0, price: null, orders: 0, side: 0, level: 0, action: BOOK_ACTIONS.clear }
const MOST_U32: number = 2 ** 32 - 1

type Ticker = Message<'ticker'>

function slotOf(message: Message): string {
  return message.kind === 'broker-queue' ? `${message.kind} ${message.side}` : message.kind
}

/** The messages already sent about one security, and those still to send. */
export class SecurityPublisher {
  private definition: Definition | null = null
  /**
   * The last message sent of each kind that replaces the one before. It starts with the values that a receiver assumes.
   */
  private readonly said: Map<string, Message> = new Map()
  private readonly assumed: ReadonlySet<Message>
  private levels: Readonly<Record<Side, readonly PriceLevel[]>> = bySide(() => [])
  private tickers: Ticker[] = []
  private tickerCount: number = 0
  private readonly manual: Map<string, Ticker> = new Map()
  private readonly traded = { volume: 0, turnover: 0n, shortVolume: 0, shortTurnover: 0n }
  private closed: boolean = false

  constructor(
    private readonly code: number,
    private readonly listing: Listing,
    private readonly day: Day,
  ) {
    this.assumed = new Set([
      ...this.stateMessages(),
      ...SIDES.map((side) => this.queue(side, { brokerQueue: [], moreBrokers: false })),
    ])
    for (const message of this.assumed) this.said.set(slotOf(message), message)
  }

  /** Trades of one instant at one price make one line of the ticker. */
  trade(trade: Trade, short: boolean): void {
    const { price, qty, flag, buy } = trade
    const [at, tradeType, last] = [this.stamp(trade.at), TRADE_TYPES[flag] ?? 0, this.tickers.at(-1)]
    const joins = !isManual(flag) && last?.at === at && last.price === price && last.tradeType === tradeType
    const ticker: Ticker = joins
      ? { ...last, qty: last.qty + qty }
      : { kind: 'ticker', code: this.code, id: ++this.tickerCount, price, qty, at, tradeType, cancelled: false }
    this.tickers[this.tickers.length - Number(joins)] = ticker
    if (isManual(flag)) this.manual.set(buy, ticker)
    this.count(trade, 1, short)
  }

  rejectTrade(trade: Trade): void {
    const ticker = this.manual.get(trade.buy)
    if (ticker) this.tickers.push({ ...ticker, qty: 0, cancelled: true })
    this.count(trade, -1, false)
  }

  close(): void {
    this.closed = true
  }

  /** The messages for changes since the last call. */
  news(): Message[] {
    const depth = bySide((side) => depthOf(this.listing, side))
    const levels = bySide((side) => occupiedRows(depth[side]))
    const entries = SIDES.flatMap((side) => entriesBetween(side, this.levels[side], levels[side]))
    const news: Message[] = [
      ...this.newDefinition(),
      ...this.tickers,
      ...this.changed(this.stateMessages()),
      ...(entries.length > 0 ? [this.update(entries)] : []),
      ...this.changed(SIDES.map((side) => this.queue(side, depth[side]))),
    ]
    this.levels = levels
    this.tickers = []
    return news
  }

  /** The full state, as of the last `news`. */
  refresh(): Message[] {
    const entries = SIDES.flatMap((side) => entriesBetween(side, [], this.levels[side]))
    const said = [...this.said.values()].filter((message) => !this.assumed.has(message))
    return [...(this.definition ? [this.definition] : []), ...said, this.update([CLEAR, ...entries])]
  }

  private stamp(time: Time): bigint {
    return inNanoseconds(epochAt(this.day.date, time))
  }

  private count({ price, qty }: Trade, sign: 1 | -1, short: boolean): void {
    const { traded } = this
    const value = BigInt(price) * BigInt(sign * qty)
    traded.volume += sign * qty
    traded.turnover += value
    if (short) traded.shortVolume = Math.min(MOST_U32, traded.shortVolume + qty)
    if (short) traded.shortTurnover += value
  }

  private changed(messages: readonly Message[]): Message[] {
    const changed = messages.filter((message) => !isDeepStrictEqual(message, this.said.get(slotOf(message))))
    for (const message of changed) this.said.set(slotOf(message), message)
    return changed
  }

  /** Sent again if a resumption takes away the pre-opening limits. */
  private newDefinition(): Definition[] {
    const { limits, terms } = this.listing
    if (this.definition && limits?.auction !== 'pos') return []
    const { stage1 } = limits?.auction === 'pos' ? limits : posLimits(terms, terms.resumed)
    if (this.definition?.posUpper === (stage1?.upper ?? null)) return []
    this.definition = definitionOf(this.code, terms, this.day, stage1)
    return [this.definition]
  }

  private update(entries: readonly BookEntry[]): Message {
    return { kind: 'book-update', code: this.code, entries }
  }

  private queue(side: Side, depth: Parameters<typeof queueOnWire>[0]): Message {
    return { kind: 'broker-queue', code: this.code, side: QUEUE_SIDES[side], ...queueOnWire(depth) }
  }

  /** Before the open, this message is first sent when stage 2 is due, and is cleared at the match. */
  private referencePrice(): Message {
    const { limits, hours, reference } = this.listing
    const staged = limits?.auction === 'pos' && (limits.stage2 !== null || limits.emptySides.length > 0)
    const inPos = staged && auctionIn(scheduledPhase(hours)) === 'pos'
    const band = inPos || limits?.auction === 'cas' ? (limits.stage2 ?? limits.stage1) : null
    return {
      kind: 'reference-price',
      code: this.code,
      reference: inPos ? (limits.stage1?.reference ?? null) : reference,
      lower: band?.lower ?? null,
      upper: band?.upper ?? null,
    }
  }

  private stateMessages(): Message[] {
    const { code, listing } = this
    const { indicative, coolingOff, high, low, last } = listing
    const { side, qty } = indicative ? imbalanceAt(indicative) : { side: 'unpriced' as const, qty: 0 }
    const halted = listing.suspended || listing.called
    const messages: Message[] = [
      { kind: 'security-status', code, suspension: halted ? SUSPENSION.suspended : SUSPENSION.resumed },
      { kind: 'iep', code, price: indicative?.price ?? null, qty: indicative ? matchedAt(indicative) : 0 },
      { kind: 'imbalance', code, direction: SURPLUS[side ?? 'none'], qty },
      { kind: 'nominal-price', code, price: listing.nominal },
      this.referencePrice(),
      { kind: 'statistics', code, ...this.traded, high, low, last, vwap: null },
    ]
    if (coolingOff) {
      const { start, end, reference, lower, upper } = coolingOff
      messages.push({
        kind: 'vcm-trigger',
        code,
        start: this.stamp(start),
        end: this.stamp(end),
        reference,
        lower,
        upper,
      })
    }
    if (this.closed) messages.push({ ...blank('closing-price'), code, price: listing.close })
    return messages
  }
}
