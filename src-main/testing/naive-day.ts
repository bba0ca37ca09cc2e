// One security's day on a flat list of orders, scanned afresh for every question.
// It is told which orders passed the entry checks, and works out everything that follows by itself.
import { inMatchingOrder, naiveIep, naiveMatch, sum, willTrade } from './naive-auction'

const MINUTE = 60_000
const other = (side) => (side === 'buy' ? 'sell' : 'buy')

export class NaiveDay {
  orders = []
  trades = []
  now = 0
  collecting = false
  coolingOff = null
  snapshots = []
  reference = null
  close = null
  /** Trades before this one no longer count toward the volatility reference. */
  counted = 0
  triggered = false

  /** `prices` is every valid price, ascending. `agenda` is [time, method name] in time order. */
  constructor(
    readonly facts: { previousClose; prices; multiple; vcm; repeats; watches },
    readonly agenda,
  ) {}

  advanceTo(time) {
    while (this.agenda[0]?.[0] <= time) {
      const [at, chore] = this.agenda.shift()
      this.now = at
      this[chore]()
    }
    this.now = time
    if (this.coolingOff?.end <= time) this.coolingOff = null
  }

  book(side) {
    return inMatchingOrder(this.orders, side)
  }

  drop(unwanted) {
    this.orders = this.orders.filter((order) => order.left > 0 && !unwanted(order))
  }

  band(centre, percent) {
    const inside = this.facts.prices.filter((price) => Math.abs(price - centre) * 100 <= centre * percent)
    return { lower: inside[0], upper: inside.at(-1) }
  }

  dropBeyond({ lower, upper }) {
    this.drop(({ side, price }) => (side === 'buy' ? price > upper : price < lower))
  }

  match(price) {
    if (price != null) this.trades.push(...naiveMatch(this.orders, price).map((trade) => ({ ...trade, at: this.now })))
    this.collecting = false
  }

  collect() {
    this.collecting = true
  }

  matchPos() {
    const iep = naiveIep(this.orders, this.facts.previousClose)?.price
    this.match(iep)
    const [nominal, { multiple }] = [iep ?? this.facts.previousClose, this.facts]
    this.drop(
      ({ price }) => price === null || (nominal && (price >= nominal * multiple || price * multiple <= nominal)),
    )
  }

  afternoon() {
    this.counted = this.trades.length
    this.triggered = false
  }

  snapshot() {
    const last = this.trades.at(-1)?.price ?? this.facts.previousClose
    const [bid, ask] = ['buy', 'sell'].map((side) => this.book(side)[0]?.price)
    this.snapshots.push(last && (bid > last ? bid : Math.min(ask ?? last, last)))
    if (this.snapshots.length === 5 && !this.snapshots.includes(null))
      this.reference = this.snapshots.toSorted((a, b) => a - b)[2]
  }

  carryIn() {
    this.collecting = true
    if (this.reference) this.dropBeyond(this.band(this.reference, 5))
  }

  matchCas() {
    this.close = naiveIep(this.orders, this.reference)?.price ?? this.reference
    this.match(this.close)
  }

  endDay() {
    this.orders = []
  }

  closeAtReference() {
    this.close = this.reference
  }

  watchedBand() {
    const { vcm, repeats, watches } = this.facts
    const watch = watches.find(([from, to]) => this.now >= from && this.now < to)
    const trades = this.trades.slice(this.counted)
    if (!vcm || !watch || this.coolingOff || (this.triggered && !repeats) || trades.length === 0) return null
    const cutOff = this.now - (this.now % MINUTE) - 5 * MINUTE
    const { price } = trades.findLast(({ at }) => at <= cutOff) ?? trades[0]
    return {
      ...this.band(price, vcm),
      reference: price,
      start: this.now,
      end: Math.min(this.now + 5 * MINUTE, watch[2]),
    }
  }

  /** Returns the reason if the order is refused. */
  enter(order) {
    if (this.collecting) return void this.orders.push(order)
    const { prices } = this.facts
    const far = this.book(other(order.side))
    const inReach = ({ price }) =>
      Math.abs(prices.indexOf(price) - prices.indexOf(far[0].price)) <= (this.facts.reach ?? 9)
    const takers = far.filter((resting) => willTrade(order, resting.price) && inReach(resting))
    if (order.allOrNothing && sum(takers) < order.left) return 'all-or-nothing'

    const band = this.watchedBand()
    const outside = takers.findIndex(({ price }) => band && (price < band.lower || price > band.upper))
    const allowed = outside < 0 ? takers : takers.slice(0, outside)
    const triggers = outside >= 0 && sum(allowed) < order.left
    const refused = triggers && (order.allOrNothing || allowed.length === 0)
    for (const resting of refused ? [] : allowed) {
      const qty = Math.min(order.left, resting.left)
      if (qty === 0) break
      order.left -= qty
      resting.left -= qty
      this.trades.push({ [order.side]: order.id, [resting.side]: resting.id, price: resting.price, qty, at: this.now })
    }

    if (triggers) {
      Object.assign(this, { coolingOff: band, triggered: true, counted: this.trades.length })
      this.dropBeyond(band)
    } else if (order.type !== 'special-limit') {
      this.orders.push(order)
    }
    return refused ? 'vcm' : undefined
  }

  cancel(id) {
    this.drop((order) => order.id === id)
  }

  amend({ id, price, qty }) {
    const order = this.orders.find((each) => each.id === id)
    const grows = (qty ?? order.qty) - order.qty
    const moves = grows > 0 || (price ?? order.price) !== order.price
    Object.assign(order, {
      price: price ?? order.price,
      qty: order.qty + grows,
      left: order.left + grows,
      allOrNothing: false,
    })
    if (!moves) return
    this.cancel(id)
    this.enter(order)
  }
}
