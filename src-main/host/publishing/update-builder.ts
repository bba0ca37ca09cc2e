import { SECOND } from '#shared/market/time'
import type { HistoryTails, Update } from '#shared/protocol/messages'
import { TailReader } from '#shared/protocol/tail'
import type { BookView, Candle, ClockView, Fill, IndicativePoint, Notice, OrderEvent } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { timetableKey } from '#shared/rules/timetable'
import type { InstrumentSource } from '../../market-data/instrument-source'
import type { FeedSource } from '../sources/feed-source'
import { DeskReader } from './desk-reader'
import { QuoteConflator } from './quote-conflator'

/** With orders in more instruments than this, their quotes and queue places are sent in batches, like a watchlist's. */
const MAX_URGENT_DEALT: number = 50

/** The instruments whose books a terminal shows, and those of which it shows only the quotes. */
export interface Subscriptions {
  readonly codes: readonly string[]
  readonly glimpsed?: readonly string[]
  /** The id of the order that is being explained. */
  readonly order?: string
}

/** What a terminal has already received of one displayed instrument. */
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

/** Builds the changes that one terminal has not received. One update is enough, however long ago the last one was. */
export class UpdateBuilder {
  private watches: ReadonlyMap<string, BookSubscription> = new Map()
  private visibleCodes: readonly string[] = []
  private focusedOrder: string | undefined
  private readonly desk: DeskReader | undefined
  private readonly conflator: QuoteConflator
  private readonly hours: Map<string, Hours> = new Map()
  private readonly fills: TailReader<Fill> = new TailReader()
  private readonly notices: TailReader<Notice> = new TailReader()
  private readonly history: TailReader<OrderEvent> = new TailReader()
  private sentClock: string = ''

  constructor(
    private readonly source: FeedSource,
    watched: Subscriptions,
  ) {
    this.conflator = new QuoteConflator(source.instruments)
    this.desk = source.orders && new DeskReader(source.orders)
    this.watch(watched)
  }

  watch({ codes, glimpsed = [], order }: Subscriptions): void {
    if (order !== this.focusedOrder) for (const watch of this.watches.values()) watch.revision = -1
    this.focusedOrder = order
    this.visibleCodes = glimpsed
    const listed = codes.flatMap((code) => this.source.instruments.get(code) ?? [])
    this.watches = new Map(
      listed.map((each) => [each.terms.code, this.watches.get(each.terms.code) ?? new BookSubscription(each)]),
    )
  }

  /** Null when nothing on the screen would change. */
  next(): Update | null {
    const [clock, { blotter }] = [this.source.clock(), this.source]
    const moved = this.movedInstruments()
    const quotes = moved.map((instrument) => instrument.quote())
    const { books, histories } = this.newBooks()
    const hours = this.newHours(moved)
    const { orders = [], desk } = this.desk?.next(new Set(quotes.map(({ code }) => code)), clock.now) ?? {}
    const fills = this.fills.read(blotter.fills)
    const notices = this.notices.read(blotter.notices)
    const orderEvents = this.history.read(blotter.history)
    const still =
      clockKey(clock) === this.sentClock && quotes.length + books.length + orders.length === 0 && !notices && !desk
    this.sentClock = clockKey(clock)
    return still
      ? null
      : { clock, hours, quotes, books, histories, orders, fills, notices, orderEvents, ...(desk && { desk }) }
  }

  private movedInstruments(): InstrumentSource[] {
    const [watched, dealt] = [[...this.watches.keys()], [...(this.desk?.codes ?? [])]]
    if (dealt.length <= MAX_URGENT_DEALT) return this.conflator.next([...watched, ...dealt], this.visibleCodes)
    const moved = this.conflator.next(watched, [...this.visibleCodes, ...dealt])
    // A new phase changes what can be done with every order, so it does not wait for a batch.
    const isNewPhase = moved.some((each) => this.hours.get(timetableKey(each.terms)) !== each.hours())
    return isNewPhase ? [...moved, ...this.conflator.movedAmong(dealt)] : moved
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
      books.push(instrument.book(this.focusedOrder))
      histories.push({
        code,
        indicative: watch.indicative.read(instrument.history.indicative),
        candles: watch.candles.read(instrument.history.candles),
      })
    }
    return { books, histories }
  }
}
