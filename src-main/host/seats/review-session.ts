import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { BrokerOrder } from '#shared/market/broker-record'
import type { Instrument } from '#shared/market/instrument'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import type { ReviewedOrder, ReviewSummary, SourceSummary, TriageRow } from '#shared/protocol/review'
import type { ReadPrices } from '../../adapters/prices/price-file'
import { datedOrders } from '../../analysis/review/dated-orders'
import { type DatedOrder, Review } from '../../analysis/review/review'
import { mostUrgentFirst, tallyOf, triageRow } from '../../analysis/review/triage'
import { type DayPrices, dayKey } from '../../market-data/day-prices'

/** After this many orders, the review yields so that the host can serve its market and other terminals. */
const ORDERS_PER_YIELD: number = 1000

interface Triage {
  readonly summary: ReviewSummary
  readonly rows: readonly TriageRow[]
}

function sourceSummary({ days, notes }: ReadPrices, ordersByDay: ReadonlyMap<string, number>): SourceSummary[] {
  const [first] = days
  if (!first) return []
  const orders = days.reduce(
    (sum, { code, date, adjusted }) => sum + (adjusted ? 0 : (ordersByDay.get(dayKey(code, date)) ?? 0)),
    0,
  )
  const [codes, dates] = [new Set(days.map(({ code }) => code)), new Set(days.map(({ date }) => date))]
  return [
    {
      ...first.source,
      codes: codes.size,
      days: dates.size,
      first: { code: first.code, date: first.date },
      orders,
      notes,
    },
  ]
}

/** One seat's review: a broker's record, and the prices gathered for it so far. */
export class ReviewSession {
  orders: readonly DatedOrder[] = []
  private log: { readonly name: string | null; readonly notes: readonly Note[] } = { name: null, notes: [] }
  private securities: { readonly name: string; readonly instruments: readonly Instrument[] } | null = null
  private readonly sources: Map<string, ReadPrices> = new Map()
  /** Built on first use, so that adding many files runs only one review. */
  private current: { readonly revision: string; readonly review: Review; triage?: Promise<Triage> } | null = null

  get instruments(): readonly Instrument[] {
    return this.securities?.instruments ?? []
  }

  /** `name` is the log's, or null for an order that was typed in. */
  setOrders(name: string | null, orders: readonly BrokerOrder[], notes: readonly Note[]): void {
    const dated = datedOrders(orders, this.prices())
    this.orders = dated.orders
    this.log = { name, notes: [...notes, ...dated.notes] }
    this.current = null
  }

  /** Replaces any prices from a source of the same name. */
  addPrices(prices: ReadPrices): void {
    for (const { source } of prices.days.slice(0, 1)) this.sources.set(source.name, prices)
    this.current = null
  }

  setSecurities(name: string, instruments: readonly Instrument[]): void {
    this.securities = { name, instruments }
    this.current = null
  }

  remove(name: string): void {
    this.sources.delete(name)
    if (this.securities?.name === name) this.securities = null
    this.current = null
  }

  triage(revision: string | undefined, onProgress: (share: number) => void): Promise<Triage> {
    const current = this.at(revision)
    current.triage ??= this.triaged(current.revision, current.review, onProgress)
    return current.triage
  }

  order(revision: string, index: number): ReviewedOrder {
    const { review } = this.at(revision)
    const order = review.orders[index]
    if (!order) throw inputError({ cause: 'no-review' })
    return { ...review.inFull(order), log: this.log.name }
  }

  private prices(): DayPrices[] {
    return [...this.sources.values()].flatMap(({ days }) => days)
  }

  /** Refuses an old revision, because its row indexes may now point to other orders. */
  private at(revision: string | undefined): NonNullable<ReviewSession['current']> {
    this.current ??= { revision: randomUUID(), review: new Review(this.orders, this.prices(), this.instruments) }
    if (revision !== undefined && revision !== this.current.revision) throw inputError({ cause: 'no-review' })
    return this.current
  }

  private async triaged(revision: string, review: Review, onProgress: (share: number) => void): Promise<Triage> {
    const [{ log, securities }, sources] = [this, [...this.sources.values()]]
    const rows: TriageRow[] = []
    const ordersByDay = new Map<string, number>()
    for (const [index, order] of review.orders.entries()) {
      rows.push(triageRow(review.of(order), index))
      const key = dayKey(order.code, order.date)
      ordersByDay.set(key, (ordersByDay.get(key) ?? 0) + 1)
      if (rows.length % ORDERS_PER_YIELD > 0) continue
      onProgress(rows.length / review.orders.length)
      await nextTurn()
    }
    const summary: ReviewSummary = {
      revision,
      log: log.name,
      notes: log.notes,
      orders: rows.length,
      verdicts: tallyOf(rows),
      sources: sources.flatMap((each) => sourceSummary(each, ordersByDay)),
      securities: securities?.name ?? null,
      unpriced: review.unpriced(),
    }
    return { summary, rows: mostUrgentFirst(rows) }
  }
}
