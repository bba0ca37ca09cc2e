import { present } from '../market/assert'
import type { Market } from '../market/instrument'
import { bookSide } from '../market/order'
import { asPrice, type Band, highest, lowest, type Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { bindingStage, limitAt } from './auction-limits'
import { afterHoursLimit, coolingOff, notMarketable, quotation, tooAggressive } from './continuous-rules'
import type { InstrumentState } from './instrument-state'
import { auctionIn } from './permissions'
import type { Intent, PriceRule } from './price-rule'
import { spreadsOf } from './reference-data'

/** The lowest price for a short sell that is not exempt. */
export function shortSellFloor({ terms, phase, reference, ask }: InstrumentState): Price | null {
  const auction = auctionIn(phase)
  return auction === null ? ask : auction === 'pos' ? terms.previousClose : reference
}

const shortSell: PriceRule = {
  range({ side, exempt }, state) {
    const bound = side === 'short-sell' && !exempt && state.terms.rules.shortSellFloor
    return bound ? { lower: shortSellFloor(state), upper: null } : null
  },
  refuse: ({ price, limit }, _, { phase }) => ({ cause: 'short-below-floor', price, floor: limit, phase }),
}

/** The multiple itself is refused, so each limit is a thousandth inside it. */
export function multipleLimits(nominal: Price, multiple: number): Band {
  return { lower: asPrice(Math.floor(nominal / multiple) + 1), upper: asPrice(nominal * multiple - 1) }
}

const priceMultiple: PriceRule = {
  range: (_, { nominal, terms }) => (nominal === null ? null : multipleLimits(nominal, terms.rules.priceMultiple)),
  refuse: ({ price }, _, { nominal, terms }) => ({
    cause: 'price-multiple',
    price,
    nominal: present(nominal, 'a nominal price'),
    multiple: terms.rules.priceMultiple,
  }),
}

const auctionLimit: PriceRule = {
  range: ({ side }, { limits }) =>
    limits && { lower: limitAt(limits, bookSide(side), 'lower'), upper: limitAt(limits, bookSide(side), 'upper') },
  refuse({ price, limit, end }, intent, state) {
    const limits = present(state.limits, 'a price limit')
    const side = bookSide(intent.side)
    const stage = bindingStage(limits, side, end)
    const assumed = limits.auction === 'pos' && limits.emptySides.length === 1 ? 'pos-one-sided' : undefined
    return { cause: 'price-limit', price, limit, side, stage, limits, assumed }
  },
}

/** In the order in which their refusals are given. The queue cap comes after them, and a cooling-off last. */
const PRICE_RULES: Readonly<Record<Market, readonly PriceRule[]>> = {
  securities: [shortSell, priceMultiple, auctionLimit, tooAggressive, notMarketable, quotation],
  futures: [afterHoursLimit],
}

function checkRule(rule: PriceRule, price: Price, intent: Intent, state: InstrumentState): Refusal | null {
  const range = rule.range(intent, state)
  if (!range) return null
  const { lower, upper } = range
  if (lower !== null && price < lower) return rule.refuse({ price, limit: lower, end: 'lower' }, intent, state)
  if (upper !== null && price > upper) return rule.refuse({ price, limit: upper, end: 'upper' }, intent, state)
  return null
}

function checkQueueCap(price: Price, { side }: Intent, state: InstrumentState): Refusal | null {
  if (state.terms.market === 'futures') return null
  const cap = state.terms.rules.queueCap
  return state.queueHolds?.(cap, bookSide(side), price) ? { cause: 'queue-full', price, cap } : null
}

export function checkPriceRules(price: Price, intent: Intent, state: InstrumentState): Refusal | null {
  for (const rule of PRICE_RULES[state.terms.market]) {
    const refusal = checkRule(rule, price, intent, state)
    if (refusal) return refusal
  }
  return checkQueueCap(price, intent, state) ?? checkRule(coolingOff, price, intent, state)
}

export function checkPriceMultiple(price: Price, state: InstrumentState): Refusal | null {
  return checkRule(priceMultiple, price, { side: 'buy', type: 'limit' }, state)
}

/** The valid prices that pass every price rule now, or null if none does. */
export function allowedPrices(intent: Intent, state: InstrumentState): Band | null {
  const spreads = spreadsOf(state.terms)
  let { lower, upper } = spreads
  for (const rule of [...PRICE_RULES[state.terms.market], coolingOff]) {
    const range = rule.range(intent, state)
    lower = highest(lower, range?.lower ?? null) ?? lower
    upper = lowest(upper, range?.upper ?? null) ?? upper
  }
  if (lower > upper) return null
  const band = { lower: spreads.roundUp(lower), upper: spreads.roundDown(upper) }
  return band.lower <= band.upper ? band : null
}

const WARNING_SPREADS: number = 20
/** An index future moves 20 ticks very quickly, so a warning also needs this distance in per cent. */
const FUTURES_WARNING_PERCENT: number = 1

/** How many spreads a price is from the nominal price. Null if it is too close to need a warning. */
export function spreadsFromNominal(price: Price, { nominal, terms }: InstrumentState): number | null {
  if (nominal === null) return null
  if (terms.contract && Math.abs(price - nominal) * 100 <= nominal * FUTURES_WARNING_PERCENT) return null
  const spreads = Math.abs(spreadsOf(terms).spreadsBetween(nominal, price))
  return spreads > WARNING_SPREADS ? spreads : null
}
