import { present } from '../market/assert'
import { bookSide, type OrderSide, type Side } from '../market/order'
import { asPrice, highest, lowest, MAX_PRICE, type Price } from '../market/price'
import { isAggressive, type PriceRule } from './price-rule'
import type { Standing } from './standing'
import { spreadsOf } from './terms'

/** How far beyond the best opposite price an enhanced or special limit order trades. */
export const REACH_SPREADS: number = 9
export const QUOTATION_SPREADS: number = 24

function bestOpposite(side: OrderSide, { bid, ask }: Standing): Price | null {
  return side === 'buy' ? ask : bid
}

/** The tenth price queue of the other side. */
export function furthestReach(side: OrderSide, standing: Standing): Price | null {
  const best = bestOpposite(side, standing)
  return best === null ? null : spreadsOf(standing.terms).step(best, side === 'buy' ? REACH_SPREADS : -REACH_SPREADS)
}

export const tooAggressive: PriceRule = {
  limit(end, { side, type }, standing) {
    if (!isAggressive(end, side)) return null
    if (type === 'limit') return bestOpposite(side, standing)
    return type === 'enhanced-limit' ? furthestReach(side, standing) : null
  },
  refuse({ price, limit }, { side, type }, standing) {
    const best = present(bestOpposite(side, standing), 'an opposite price')
    const spreads = spreadsOf(standing.terms)
    const assumed = spreads.spreadAt(best) === spreads.spreadAt(limit) ? undefined : 'spreads-across-bands'
    return { cause: 'too-aggressive', price, limit, best, type, side: bookSide(side), assumed }
  },
}

export const notMarketable: PriceRule = {
  limit(end, { side, type }, standing) {
    if (type !== 'special-limit' || isAggressive(end, side)) return null
    // With nothing to trade against, no price will do.
    return bestOpposite(side, standing) ?? asPrice(side === 'buy' ? MAX_PRICE + 1 : -1)
  },
  refuse: ({ price }, { side }, standing) => ({
    cause: 'not-marketable',
    price,
    best: bestOpposite(side, standing),
    side: bookSide(side),
  }),
}

/** The price that the quotation range is measured from, or null if there is no check. */
function quotationAnchor(side: Side, standing: Standing): Price | null {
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
  limit(end, { side, type }, standing) {
    if ((type !== 'limit' && type !== 'enhanced-limit') || isAggressive(end, side)) return null
    const anchor = quotationAnchor(bookSide(side), standing)
    if (anchor === null) return null
    const spreads = spreadsOf(standing.terms)
    const bySpreads = spreads.step(anchor, end === 'lower' ? -QUOTATION_SPREADS : QUOTATION_SPREADS)
    const byPercent = spreads.percentAway(anchor, standing.terms.rules.quotationPercent, end)
    return (end === 'lower' ? lowest : highest)(bySpreads, byPercent)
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
  limit(end, { side }, { coolingOff, terms }) {
    if (!coolingOff || (terms.rules.vcmTakesPassiveOrders && !isAggressive(end, side))) return null
    return coolingOff[end]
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
  limit: (end, { side }, standing) => (isAggressive(end, side) ? (standing.afterHoursLimit?.[end] ?? null) : null),
  refuse: ({ price, limit }, _, standing) => ({
    cause: 'after-hours-limit',
    price,
    limit,
    band: present(standing.afterHoursLimit, 'a limit'),
  }),
}
