import { present } from '../market/assert'
import type { Market } from '../market/instrument'
import { bookSide } from '../market/order'
import { asPrice, type Band, highest, lowest, type Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { bindingStage, limitAt } from './auction-limits'
import { afterHoursLimit, coolingOff, notMarketable, quotation, tooAggressive } from './continuous-rules'
import { auctionIn } from './permissions'
import type { End, Intent, PriceRule } from './price-rule'
import type { Standing } from './standing'
import { spreadsOf } from './terms'

/** What a short sell may not be priced below, unless it is exempt. */
export function shortSellFloor({ terms, phase, reference, ask }: Standing): Price | null {
  const auction = auctionIn(phase)
  return auction === null ? ask : auction === 'pos' ? terms.previousClose : reference
}

const shortSell: PriceRule = {
  limit(end, { side, exempt }, standing) {
    const bound = end === 'lower' && side === 'short-sell' && !exempt && standing.terms.rules.shortSellFloor
    return bound ? shortSellFloor(standing) : null
  },
  refuse: ({ price, limit }, _, { phase }) => ({ cause: 'short-below-floor', price, floor: limit, phase }),
}

/** The multiple itself is refused, so each limit is a thousandth inside it. */
export function multipleLimit(end: End, nominal: Price, multiple: number): Price {
  return asPrice(end === 'upper' ? nominal * multiple - 1 : Math.floor(nominal / multiple) + 1)
}

const priceMultiple: PriceRule = {
  limit: (end, _, { nominal, terms }) =>
    nominal === null ? null : multipleLimit(end, nominal, terms.rules.priceMultiple),
  refuse: ({ price }, _, { nominal, terms }) => ({
    cause: 'price-multiple',
    price,
    nominal: present(nominal, 'a nominal price'),
    multiple: terms.rules.priceMultiple,
  }),
}

const auctionLimit: PriceRule = {
  limit: (end, { side }, { limits }) => limitAt(limits, bookSide(side), end),
  refuse({ price, limit, end }, intent, standing) {
    const limits = present(standing.limits, 'a price limit')
    const side = bookSide(intent.side)
    const stage = bindingStage(limits, side, end)
    const assumed = limits.auction === 'pos' && limits.emptySides.length === 1 ? 'pos-one-sided' : undefined
    return { cause: 'price-limit', price, limit, side, stage, limits, assumed }
  },
}

/** In the order in which their refusals are given. */
const PRICE_RULES: Readonly<Record<Market, readonly PriceRule[]>> = {
  securities: [shortSell, priceMultiple, auctionLimit, tooAggressive, notMarketable, quotation],
  futures: [afterHoursLimit],
}
/** The queue cap is checked between those and these. */
const LAST_RULES: readonly PriceRule[] = [coolingOff]

function firstBreach(rules: readonly PriceRule[], price: Price, intent: Intent, standing: Standing): Refusal | null {
  for (const rule of rules) {
    const lower = rule.limit('lower', intent, standing)
    if (lower !== null && price < lower) return rule.refuse({ price, limit: lower, end: 'lower' }, intent, standing)
    const upper = rule.limit('upper', intent, standing)
    if (upper !== null && price > upper) return rule.refuse({ price, limit: upper, end: 'upper' }, intent, standing)
  }
  return null
}

function checkQueueCap(price: Price, { side }: Intent, standing: Standing): Refusal | null {
  if (standing.terms.market === 'futures') return null
  const cap = standing.terms.rules.queueCap
  return (standing.queueLength?.(bookSide(side), price) ?? 0) < cap ? null : { cause: 'queue-full', price, cap }
}

export function checkPriceRules(price: Price, intent: Intent, standing: Standing): Refusal | null {
  return (
    firstBreach(PRICE_RULES[standing.terms.market], price, intent, standing) ??
    checkQueueCap(price, intent, standing) ??
    firstBreach(LAST_RULES, price, intent, standing)
  )
}

export function checkPriceMultiple(price: Price, standing: Standing): Refusal | null {
  return firstBreach([priceMultiple], price, { side: 'buy', type: 'limit' }, standing)
}

/** The valid prices that pass every price rule now, or null if none does. */
export function allowedPrices(intent: Intent, standing: Standing): Band | null {
  const spreads = spreadsOf(standing.terms)
  let { lower, upper } = spreads
  for (const rule of [...PRICE_RULES[standing.terms.market], ...LAST_RULES]) {
    lower = highest(lower, rule.limit('lower', intent, standing)) ?? lower
    upper = lowest(upper, rule.limit('upper', intent, standing)) ?? upper
  }
  if (lower > upper) return null
  const band = { lower: spreads.roundUp(lower), upper: spreads.roundDown(upper) }
  return band.lower <= band.upper ? band : null
}

const WARNING_SPREADS: number = 20
/** Twenty of an index future's ticks pass in a moment, so it must be this far off as well. */
const FUTURES_WARNING_PERCENT: number = 1

/** How far a price is from the nominal price, if that is far enough to earn a warning. */
export function spreadsFromNominal(price: Price, { nominal, terms }: Standing): number | null {
  if (nominal === null) return null
  if (terms.contract && Math.abs(price - nominal) * 100 <= nominal * FUTURES_WARNING_PERCENT) return null
  const spreads = Math.abs(spreadsOf(terms).spreadsBetween(nominal, price))
  return spreads > WARNING_SPREADS ? spreads : null
}
