import { present } from '../market/assert'
import { bookSide, type OrderSide, type Side } from '../market/order'
import { asPrice, highest, lowest, MAX_PRICE, type Price } from '../market/price'
import type { InstrumentState } from './instrument-state'
import { isAggressive, noMoreAggressiveThan, noMorePassiveThan, type PriceRule } from './price-rule'
import { spreadsOf } from './reference-data'

/** How far beyond the best opposite price an enhanced or special limit order trades. */
export const REACH_SPREADS: number = 9
export const QUOTATION_SPREADS: number = 24

function bestOpposite(side: OrderSide, { bid, ask }: InstrumentState): Price | null {
  return side === 'buy' ? ask : bid
}

/** The tenth price queue of the other side. */
export function furthestReach(side: OrderSide, state: InstrumentState): Price | null {
  const best = bestOpposite(side, state)
  return best === null ? null : spreadsOf(state.terms).step(best, side === 'buy' ? REACH_SPREADS : -REACH_SPREADS)
}

export const tooAggressive: PriceRule = {
  range({ side, type }, state) {
    if (type === 'limit') return noMoreAggressiveThan(bestOpposite(side, state), side)
    return type === 'enhanced-limit' ? noMoreAggressiveThan(furthestReach(side, state), side) : null
  },
  refuse({ price, limit }, { side, type }, state) {
    const best = present(bestOpposite(side, state), 'an opposite price')
    const spreads = spreadsOf(state.terms)
    const assumed = spreads.spreadAt(best) === spreads.spreadAt(limit) ? undefined : 'spreads-across-bands'
    return { cause: 'too-aggressive', price, limit, best, type, side: bookSide(side), assumed }
  },
}

export const notMarketable: PriceRule = {
  range({ side, type }, state) {
    if (type !== 'special-limit') return null
    // If the other side is empty, every price is refused.
    return noMorePassiveThan(bestOpposite(side, state) ?? asPrice(side === 'buy' ? MAX_PRICE + 1 : -1), side)
  },
  refuse: ({ price }, { side }, state) => ({
    cause: 'not-marketable',
    price,
    best: bestOpposite(side, state),
    side: bookSide(side),
  }),
}

/** The price that the quotation range is measured from, or null if there is no check. */
function quotationAnchor(side: Side, state: InstrumentState): Price | null {
  const buying = side === 'buy'
  const own = buying ? state.bid : state.ask
  if (own !== null) return own
  const outermost = buying ? lowest : highest
  const known = outermost(state.terms.previousClose, buying ? state.low : state.high)
  const other = bestOpposite(side, state)
  if (other === null && known === null) return null
  return outermost(known, other ?? (buying ? state.lastAsk : state.lastBid))
}

export const quotation: PriceRule = {
  range({ side, type }, state) {
    if (type !== 'limit' && type !== 'enhanced-limit') return null
    const anchor = quotationAnchor(bookSide(side), state)
    if (anchor === null) return null
    const buying = side === 'buy'
    const spreads = spreadsOf(state.terms)
    const bySpreads = spreads.step(anchor, buying ? -QUOTATION_SPREADS : QUOTATION_SPREADS)
    const byPercent = spreads.percentAway(anchor, state.terms.rules.quotationPercent, buying ? 'lower' : 'upper')
    return noMorePassiveThan(buying ? lowest(bySpreads, byPercent) : highest(bySpreads, byPercent), side)
  },
  refuse({ price, limit }, intent, state) {
    const side = bookSide(intent.side)
    const anchor = present(quotationAnchor(side, state), 'an anchor')
    const spreads = spreadsOf(state.terms)
    const bySpreads = Math.abs(spreads.spreadsBetween(anchor, limit)) <= QUOTATION_SPREADS
    const percent = bySpreads ? null : state.terms.rules.quotationPercent
    const fromOwnSide = (side === 'buy' ? state.bid : state.ask) !== null
    const fromLastQuote =
      state.bid === null && state.ask === null && anchor === (side === 'buy' ? state.lastAsk : state.lastBid)
    const counted = !spreads.isValid(anchor)
      ? 'adjusted-close'
      : spreads.spreadAt(anchor) !== spreads.spreadAt(limit)
        ? 'spreads-across-bands'
        : undefined
    const assumed = fromLastQuote ? 'last-quote' : bySpreads ? counted : undefined
    return { cause: 'quotation', price, limit, anchor, side, percent, fromOwnSide, assumed }
  },
}

export const coolingOff: PriceRule = {
  range({ side }, { coolingOff, terms }) {
    if (!coolingOff) return null
    const { lower, upper } = coolingOff
    return terms.rules.vcmTakesPassiveOrders
      ? noMoreAggressiveThan(side === 'buy' ? upper : lower, side)
      : { lower, upper }
  },
  refuse: ({ price, end }, { side }, state) => ({
    cause: 'cooling-off',
    price,
    coolingOff: present(state.coolingOff, 'a cooling-off'),
    assumed: isAggressive(end, side) ? undefined : 'vcm-passive-orders',
  }),
}

export const AFTER_HOURS_PERCENT: number = 5

export const afterHoursLimit: PriceRule = {
  range: ({ side }, { afterHoursLimit: band }) =>
    band && noMoreAggressiveThan(side === 'buy' ? band.upper : band.lower, side),
  refuse: ({ price, limit }, _, state) => ({
    cause: 'after-hours-limit',
    price,
    limit,
    band: present(state.afterHoursLimit, 'a limit'),
  }),
}
