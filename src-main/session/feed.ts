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
  Quote,
} from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { timetableKey } from '#shared/rules/timetable'
import type { Desk } from './desk'
import { dueAt } from './held-orders'
import { clockViewOf, type ShownMarket } from './shown-market'
import { bookViewOf, quoteOf } from './views/instrument'
import { heldViewOf, orderViewOf } from './views/order'
import { asOnRealFeed } from './views/real-feed'

/** How far a terminal has got with one instrument on its screen. */
class Watch {
  revision: number = -1
  readonly indicative: TailReader<IndicativePoint> = new TailReader()
  readonly candles: TailReader<Candle> = new TailReader()
}

/** A running clock is shown to the second, and a paused one exactly. */
function face({ now, speed, paused, ended, position }: ClockView): string {
  return `${paused ? now : Math.floor(now / SECOND)} ${speed} ${paused} ${ended} ${position}`
}

/** Works out what one terminal has not seen. However long it goes unread, one update brings it up to date. */
export class Feed {
  private watches: ReadonlyMap<string, Watch> = new Map()
  private readonly quoted: Map<string, number> = new Map()
  private readonly hours: Map<string, Hours> = new Map()
  private readonly orders: Map<string, string> = new Map()
  private readonly fills: TailReader<Fill> = new TailReader()
  private readonly notices: TailReader<Notice> = new TailReader()
  private readonly history: TailReader<OrderEvent> = new TailReader()
  private clockFace: string = ''

  constructor(
    private readonly market: ShownMarket,
    private readonly desk: Desk,
    watched: readonly string[],
    /** Withholds what a real feed would not carry. */
    private readonly realFeed: boolean = false,
  ) {
    this.watch(watched)
  }

  watch(codes: readonly string[]): void {
    const listed = codes.filter((code) => this.market.state.listings.has(code))
    this.watches = new Map(listed.map((code) => [code, this.watches.get(code) ?? new Watch()]))
  }

  /** Null when nothing on the screen would change. */
  next(): Update | null {
    const [clock, { desk }] = [clockViewOf(this.market), this]
    const quotes = this.newQuotes()
    const { books, histories } = this.newBooks()
    const hours = this.newHours(quotes)
    const orders = this.newOrders(new Set(quotes.map(({ code }) => code)))
    const fills = this.fills.read(desk.fills)
    const notices = this.notices.read(desk.notices)
    const orderEvents = this.history.read(desk.history)
    const still = face(clock) === this.clockFace && quotes.length + books.length + orders.length === 0 && !notices
    this.clockFace = face(clock)
    return still ? null : { clock, hours, quotes, books, histories, orders, fills, notices, orderEvents }
  }

  private newQuotes(): Quote[] {
    const quotes: Quote[] = []
    for (const [code, listing] of this.market.state.listings) {
      const tape = this.market.ledger.tape(code)
      if (this.quoted.get(code) === tape.revision) continue
      this.quoted.set(code, tape.revision)
      quotes.push(quoteOf(listing, tape))
    }
    return quotes
  }

  private newHours(quotes: readonly Quote[]): Record<string, Hours> {
    const changed: Record<string, Hours> = {}
    for (const { code } of quotes) {
      const { terms, hours } = this.market.state.listing(code)
      const key = timetableKey(terms)
      if (this.hours.get(key) !== hours) changed[key] = hours
      this.hours.set(key, hours)
    }
    return changed
  }

  private newBooks(): { books: BookView[]; histories: HistoryTails[] } {
    const books: BookView[] = []
    const histories: HistoryTails[] = []
    for (const [code, watch] of this.watches) {
      const tape = this.market.ledger.tape(code)
      if (watch.revision === tape.revision) continue
      watch.revision = tape.revision
      const book = bookViewOf(this.market.state.listing(code), tape, this.desk)
      books.push(this.realFeed ? asOnRealFeed(book, this.desk.broker) : book)
      histories.push({
        code,
        indicative: watch.indicative.read(tape.indicative),
        candles: watch.candles.read(tape.candles),
      })
    }
    return { books, histories }
  }

  private newOrders(moved: ReadonlySet<string>): OrderView[] {
    const { state, held } = this.market
    const ownHeld = [...held.values()].filter(({ order }) => order.broker === this.desk.broker)
    const stirred = [...this.desk.orders.values()].filter(({ id, code }) => moved.has(code) || !this.orders.has(id))
    const views = [
      ...stirred.map((order) => orderViewOf(order, this.realFeed ? undefined : state.listings.get(order.code))),
      ...ownHeld.map((each) => heldViewOf(each, dueAt(each, state))),
    ]
    return views.filter((view) => {
      const [sent, json] = [this.orders.get(view.id), JSON.stringify(view)]
      this.orders.set(view.id, json)
      return json !== sent
    })
  }
}
