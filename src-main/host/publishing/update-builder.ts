import { isDeepStrictEqual } from 'node:util'
import { SECOND } from '#shared/market/time'
import type { HistoryTails, Update } from '#shared/protocol/messages'
import { TailReader } from '#shared/protocol/tail'
import type {
  BookView,
  Candle,
  ClockView,
  Fill,
  IndicativePoint,
  Notice,
  OrderEvent,
  OrderView,
} from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { timetableKey } from '#shared/rules/timetable'
import type { InstrumentSource } from '../../market-data/instrument-source'
import type { FeedSource } from '../sources/feed-source'
import { QuoteConflator } from './quote-conflator'

/** The instruments whose books a terminal shows, and those of which it shows only the quotes. */
export interface Subscriptions {
  readonly codes: readonly string[]
  readonly glimpsed?: readonly string[]
  /** The one that is being looked into. */
  readonly order?: string
}

/** How far a terminal has got with one instrument on its screen. */
class BookSubscription {
  revision: number = -1
  readonly indicative: TailReader<IndicativePoint> = new TailReader()
  readonly candles: TailReader<Candle> = new TailReader()

  constructor(readonly instrument: InstrumentSource) {}
}

/** A running clock is shown to the second, and a paused one exactly. */
function clockKey({ now, speed, paused, ended, position }: ClockView): string {
  return `${paused ? `${now} ${position}` : Math.floor(now / SECOND)} ${speed} ${paused} ${ended}`
}

/** Works out what one terminal has not seen. However long it goes unread, one update brings its screen up to date. */
export class UpdateBuilder {
  private watches: ReadonlyMap<string, BookSubscription> = new Map()
  private glimpsed: readonly string[] = []
  private inQuestion: string | undefined
  /** The instruments in which the desk has orders. */
  private readonly dealt: Set<string> = new Set()
  private readonly conflator: QuoteConflator
  private readonly hours: Map<string, Hours> = new Map()
  private readonly orders: Map<string, OrderView> = new Map()
  private readonly fills: TailReader<Fill> = new TailReader()
  private readonly notices: TailReader<Notice> = new TailReader()
  private readonly history: TailReader<OrderEvent> = new TailReader()
  private sentClock: string = ''

  constructor(
    private readonly source: FeedSource,
    watched: Subscriptions,
  ) {
    this.conflator = new QuoteConflator(source.instruments)
    this.watch(watched)
  }

  watch({ codes, glimpsed = [], order }: Subscriptions): void {
    if (order !== this.inQuestion) for (const watch of this.watches.values()) watch.revision = -1
    this.inQuestion = order
    this.glimpsed = glimpsed
    const listed = codes.flatMap((code) => this.source.instruments.get(code) ?? [])
    this.watches = new Map(
      listed.map((each) => [each.terms.code, this.watches.get(each.terms.code) ?? new BookSubscription(each)]),
    )
  }

  /** Null when nothing on the screen would change. */
  next(): Update | null {
    const [clock, { blotter }] = [this.source.clock(), this.source]
    const moved = this.conflator.next([...this.watches.keys(), ...this.dealt], this.glimpsed)
    const quotes = moved.map((instrument) => instrument.quote())
    const { books, histories } = this.newBooks()
    const hours = this.newHours(moved)
    const orders = this.newOrders(new Set(quotes.map(({ code }) => code)))
    const fills = this.fills.read(blotter.fills)
    const notices = this.notices.read(blotter.notices)
    const orderEvents = this.history.read(blotter.history)
    const still = clockKey(clock) === this.sentClock && quotes.length + books.length + orders.length === 0 && !notices
    this.sentClock = clockKey(clock)
    return still ? null : { clock, hours, quotes, books, histories, orders, fills, notices, orderEvents }
  }

  private newHours(moved: readonly InstrumentSource[]): Record<string, Hours> {
    const changed: Record<string, Hours> = {}
    for (const instrument of moved) {
      const [key, hours] = [timetableKey(instrument.terms), instrument.hours()]
      if (this.hours.get(key) !== hours) changed[key] = hours
      this.hours.set(key, hours)
    }
    return changed
  }

  private newBooks(): { books: BookView[]; histories: HistoryTails[] } {
    const books: BookView[] = []
    const histories: HistoryTails[] = []
    for (const [code, watch] of this.watches) {
      const { instrument } = watch
      if (watch.revision === instrument.revision()) continue
      watch.revision = instrument.revision()
      books.push(instrument.book(this.inQuestion))
      histories.push({
        code,
        indicative: watch.indicative.read(instrument.history.indicative),
        candles: watch.candles.read(instrument.history.candles),
      })
    }
    return { books, histories }
  }

  private newOrders(moved: ReadonlySet<string>): OrderView[] {
    return this.source.orders(moved, this.orders).filter((view) => {
      const sent = this.orders.get(view.id)
      this.orders.set(view.id, view)
      this.dealt.add(view.code)
      return !isDeepStrictEqual(view, sent)
    })
  }
}
