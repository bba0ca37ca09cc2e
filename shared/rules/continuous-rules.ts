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
export function furthestReach(side: OrderSide, standing: InstrumentState): Price | null {
  const best = bestOpposite(side, standing)
  return best === null ? null : spreadsOf(standing.terms).step(best, side === 'buy' ? REACH_SPREADS : -REACH_SPREADS)
}

export const tooAggressive: PriceRule = {
  range({ side, type }, standing) {
    if (type === 'limit') return noMoreAggressiveThan(bestOpposite(side, standing), side)
    return type === 'enhanced-limit' ? noMoreAggressiveThan(furthestReach(side, standing), side) : null
  },
  refuse({ price, limit }, { side, type }, standing) {
    const best = present(bestOpposite(side, standing), 'an opposite price')
    const spreads = spreadsOf(standing.terms)
    const assumed = spreads.spreadAt(best) === spreads.spreadAt(limit) ? undefined : 'spreads-across-bands'
    return { cause: 'too-aggressive', price, limit, best, type, side: bookSide(side), assumed }
  },
}

export const notMarketable: PriceRule = {
  range({ side, type }, standing) {
    if (type !== 'special-limit') return null
    // If the other side is empty, every price is refused.
    return noMorePassiveThan(bestOpposite(side, standing) ?? asPrice(side === 'buy' ? MAX_PRICE + 1 : -1), side)
  },
  refuse: ({ price }, { side }, standing) => ({
    cause: 'not-marketable',
    price,
    best: bestOpposite(side, standing),
    side: bookSide(side),
  }),
}

/** The price that the quotation range is measured from, or null if there is no check. */
function quotationAnchor(side: Side, standing: InstrumentState): Price | null {
  const buying = side === 'buy'
  const own = buying ? standing.bid : standing.ask
  if (own !== null) return own
  const outermost = buying ? lowest : highest
  const known = outermost(standing.terms.previousClose, buying ? standing.low : standing.high)
  const other = bestOpposite(side, standing)
  if (other === null && known === null) return null
  return outermost(known, other ?? (buying ? standing.lastAsk : standing.lastBid))
}

export const quotation: PriceRule = {
  range({ side, type }, standing) {
    if (type !== 'limit' && type !== 'enhanced-limit') return null
    const anchor = quotationAnchor(bookSide(side), standing)
    if (anchor === null) return null
    const buying = side === 'buy'
    const spreads = spreadsOf(standing.terms)
    const bySpreads = spreads.step(anchor, buying ? -QUOTATION_SPREADS : QUOTATION_SPREADS)
    const byPercent = spreads.percentAway(anchor, standing.terms.rules.quotationPercent, buying ? 'lower' : 'upper')
    return noMorePassiveThan(buying ? lowest(bySpreads, byPercent) : highest(bySpreads, byPercent), side)
  },
  refuse({ price, limit }, intent, standing) {
    const side = bookSide(intent.side)
    const anchor = present(quotationAnchor(side, standing), 'an anchor')
    const spreads = spreadsOf(standing.terms)
    const bySpreads = Math.abs(spreads.spreadsBetween(anchor, limit)) <= QUOTATION_SPREADS
    const percent = bySpreads ? null : standing.terms.rules.quotationPercent
    const fromOwnSide = (side === 'buy' ? standing.bid : standing.ask) !== null
    const fromLastQuote =
      standing.bid === null &&
      standing.ask === null &&
      anchor === (side === 'buy' ? standing.lastAsk : standing.lastBid)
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
  refuse: ({ price, end }, { side }, standing) => ({
    cause: 'cooling-off',
    price,
    coolingOff: present(standing.coolingOff, 'a cooling-off'),
    assumed: isAggressive(end, side) ? undefined : 'vcm-passive-orders',
  }),
}

export const AFTER_HOURS_PERCENT: number = 5

export const afterHoursLimit: PriceRule = {
  range: ({ side }, { afterHoursLimit: band }) =>
    band && noMoreAggressiveThan(side === 'buy' ? band.upper : band.lower, side),
  refuse: ({ price, limit }, _, standing) => ({
    cause: 'after-hours-limit',
    price,
    limit,
    band: present(standing.afterHoursLimit, 'a limit'),
  }),
}
