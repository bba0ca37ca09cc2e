import { least, naiveCandidates, naiveMatch } from './naive-auction'
import { NaiveDay } from './naive-day'

/** Rule 1 is tested by matching a copy of the book at each candidate and looking at what is left. */
function naiveCop(orders, reference) {
  let left = naiveCandidates(orders).filter(({ price: at }) => {
    const copy = orders.map((order) => ({ ...order }))
    naiveMatch(copy, at)
    return !copy.some(
      ({ side, price, left }) => left > 0 && price !== null && (side === 'buy' ? price > at : price < at),
    )
  })
  left = least(left, ({ buy, sell }) => -Math.min(buy, sell))
  left = least(left, ({ buy, sell }) => Math.abs(buy - sell))
  left = least(left, ({ buy, sell }) => -Math.max(buy, sell))
  return least(left, ({ price }) => (reference === null ? 0 : Math.abs(price - reference))).at(-1) ?? null
}

/** A future's day. The list stays in time order, so a converted order keeps its time by staying where it is. */
export class NaiveFutures extends NaiveDay {
  isFutures = true
  copReference = this.facts.previousClose

  get cop() {
    return this.collecting ? naiveCop(this.orders, this.copReference) : null
  }

  lunch() {
    this.afternoon()
    this.copReference = this.trades.at(-1)?.price ?? null
  }

  matchCop() {
    const cop = this.cop?.price
    this.match(cop)
    for (const side of ['buy', 'sell']) {
      const price = cop ?? this.book(side).find((order) => order.price !== null)?.price ?? null
      for (const order of this.book(side)) order.price ??= price
    }
    this.inactive.push(...this.orders.filter(({ price, left }) => price === null && left > 0))
    this.drop(({ price }) => price === null)
  }

  fixAfterHoursLimit() {
    const last = this.trades.at(-1)?.price
    this.afterHoursLimit = last && this.band(last, 5)
  }

  endDay() {
    this.inactive = []
    this.drop(({ validity }) => validity !== 'good-till-cancel')
  }

  enter(order) {
    if (order.inactive) return void this.inactive.push(order)
    const refusal = super.enter(
      Object.assign(order, { allOrNothing: order.validity === 'fill-or-kill' && !order.rested, rested: true }),
    )
    if (order.validity === 'immediate-or-cancel') this.cancel(order.id)
    return refusal
  }

  activate(id) {
    const order = this.inactive.find((each) => each.id === id)
    this.cancel(id)
    this.enter({ ...order, inactive: false })
  }

  cancel(id) {
    super.cancel(id)
    this.inactive = this.inactive.filter((order) => order.id !== id)
  }

  amend(change) {
    const order = this.inactive.find(({ id }) => id === change.id)
    if (!order) return super.amend(change)
    Object.assign(order, {
      price: change.price ?? order.price,
      qty: change.qty ?? order.qty,
      left: change.qty ?? order.left,
    })
  }
}
