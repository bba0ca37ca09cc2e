// One security's day on a flat list of orders, which is scanned again for every question.
// It gets the same commands as the engine, and decides by itself which to refuse and what trades.
import { inMatchingOrder, naiveIep, naiveMatch, sum, willTrade } from './naive-auction'
import { brokenRules } from './naive-checks'

const MINUTE = 60_000
const other = (side) => (side === 'buy' ? 'sell' : 'buy')

export class NaiveDay {
  orders = []
  inactive = []
  usedIds = new Set()
  trades = []
  now = 0
  isFutures = false
  session = 'closed'
  auction = null
  stageOne = null
  stageTwo = null
  afterHoursLimit = null
  lastQuote = {}
  collecting = false
  coolingOff = null
  snapshots = []
  reference = null
  close = null
  /** Trades before this one no longer count toward the volatility reference. */
  counted = 0
  triggered = false

  /** `prices` is every valid price, ascending. `agenda` is [time, method name, argument] in time order. */
  constructor(
    readonly facts: { code; lot; maxLots; shortSell; rules; previousClose; prices; multiple; vcm; repeats; watches },
    readonly agenda,
  ) {}

  advanceTo(time) {
    while (this.agenda[0]?.[0] <= time) {
      const [at, method, argument] = this.agenda.shift()
      this.now = at
      this[method](argument)
    }
    this.now = time
    if (this.coolingOff?.end <= time) this.coolingOff = null
  }

  /** Returns every reason to refuse the command. If there is none, the command has been carried out. */
  apply(command) {
    const isNew = command.do === 'new'
    const side = command.side === 'buy' ? 'buy' : 'sell'
    const given = isNew ? { ...command, side, short: command.side === 'short-sell', left: command.qty } : command
    const reasons = brokenRules(this, given)
    if (isNew) this.usedIds.add(command.id)
    if (reasons.length > 0) return reasons
    const refusal = isNew ? this.enter(given) : void this[command.do](command.do === 'amend' ? command : command.id)
    if (!this.collecting) this.noteQuotes()
    return refusal ? [refusal] : []
  }

  setSession(session) {
    this.session = session
  }

  best(side) {
    return this.book(side).find(({ price }) => price !== null)?.price
  }

  noteQuotes() {
    for (const side of ['buy', 'sell']) this.lastQuote[side] = this.best(side) ?? this.lastQuote[side]
  }

  continuousNominal() {
    const last = this.trades.at(-1)?.price ?? this.facts.previousClose
    const [bid, ask] = [this.best('buy'), this.best('sell')]
    return last && (bid > last ? bid : Math.min(ask ?? last, last))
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

  openPos(percent) {
    const { previousClose } = this.facts
    Object.assign(this, { collecting: true, auction: 'pos' })
    this.stageOne = percent && previousClose && this.band(previousClose, percent)
  }

  /** The range between the best bid and ask. A side with no price inside stage 1 means no stage 2. */
  fixStageTwo() {
    const { lower = 0, upper = Number.POSITIVE_INFINITY } = this.stageOne || {}
    const best = [this.best('buy'), this.best('sell')].filter((price) => price >= lower && price <= upper)
    if (best.length === 2) this.stageTwo = { lower: Math.min(...best), upper: Math.max(...best) }
  }

  matchPos() {
    const iep = naiveIep(this.orders, this.facts.previousClose)?.price
    this.match(iep)
    const [nominal, { multiple }] = [iep ?? this.facts.previousClose, this.facts]
    this.drop(
      ({ price }) => price === null || (nominal && (price >= nominal * multiple || price * multiple <= nominal)),
    )
    this.noteQuotes()
  }

  afternoon() {
    this.counted = this.trades.length
    this.triggered = false
  }

  snapshot() {
    this.snapshots.push(this.continuousNominal())
    if (this.snapshots.length === 5 && !this.snapshots.includes(null))
      this.reference = this.snapshots.toSorted((a, b) => a - b)[2]
  }

  carryIn() {
    Object.assign(this, { collecting: true, auction: 'cas', stageTwo: null })
    this.stageOne = this.reference && this.band(this.reference, 5)
    if (this.stageOne) this.dropBeyond(this.stageOne)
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

  /** Trades an order that has passed the checks. Returns a reason if the book refuses it. */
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
