import type { Money } from '#shared/market/money'
import { PRICE_SCALE, type Price } from '#shared/market/price'
import { formatMinute } from '#shared/market/time'
import type { TriedOrder } from '#shared/protocol/requests'
import { type OwnFill, type OwnOrder, positionFor } from '#shared/risk/exposure'
import { checkLimits, hasLimits, type ProposedOrder, type RiskLimits } from '#shared/risk/limits'
import { needsIepWithOrder, type PricedInstrument, valuationPrice } from '#shared/risk/valuation'
import { type EntryTime, priceWarning, type RiskWarning, riskWarnings } from '#shared/risk/warnings'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { priceFormat, tradeValue } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'

// The checks of shared/risk, as sentences. They only warn early: the host runs the same limit check and decides.

export type Working = OwnOrder

/** The dealer's working orders, fills and limits. */
export interface Exposure {
  readonly working: readonly Working[]
  readonly fills: readonly OwnFill[]
  readonly limits: RiskLimits
  /** The IEP with this order in the book, once the host has previewed it. */
  iepWith?(tried: TriedOrder): Price | null
}

function sentence(warning: RiskWarning, { terms }: InstrumentState): string {
  switch (warning.cause) {
    case 'same-as-unanswered':
      return text.wire.sameAsUnanswered(warning.id)
    case 'far-from-nominal':
      return text.ticket.farFromNominal(warning.spreads, priceFormat(terms)(warning.nominal))
    case 'quantity-jump':
      return text.risk.quantityJump(warning.from, warning.to)
    case 'own-trade':
      return text.risk.crossesOwn(warning.id)
    case 'cannot-cancel':
      return text.ticket.irrevocable(warning.until && formatMinute(warning.until))
  }
}

export function farFromNominal(price: Price | null, state: InstrumentState): string[] {
  const warning = priceWarning(price, state)
  return warning ? [sentence(warning, state)] : []
}

/** Within this fraction of the nominal price, a number of contracts is probably a price typed in the wrong field. */
const PRICE_LIKE: number = 0.1

function priceInQuantity({ qty }: ProposedOrder, { terms, nominal }: InstrumentState): string[] {
  if (!terms.contract || nominal === null) return []
  return Math.abs(qty * PRICE_SCALE - nominal) <= nominal * PRICE_LIKE ? [text.risk.quantityLikePrice(qty)] : []
}

/** The warnings that need a confirmation before sending. */
export function warningsFor(
  order: ProposedOrder,
  entry: EntryTime,
  state: InstrumentState,
  exposure: Exposure,
): string[] {
  const warnings = riskWarnings(order, entry, state, exposure.working).map((warning) => sentence(warning, state))
  return [...priceInQuantity(order, state), ...warnings]
}

/** The value that the limits give to `qty` of this order. Null if no price is known. */
export function worthOf(
  order: ProposedOrder,
  qty: number,
  instrument: PricedInstrument,
  iepWithOrder: Price | null = null,
): Money | null {
  const price = valuationPrice(order, instrument, iepWithOrder)
  return price === null ? null : tradeValue(instrument.terms, price, qty)
}

/** Which of the dealer's limits the order breaks, as a sentence. `tried` is given if it enters the book at once. */
export function breachOf(
  order: ProposedOrder,
  instrument: PricedInstrument,
  { limits, working, fills, iepWith }: Exposure,
  tried?: TriedOrder,
): string | null {
  if (!hasLimits(limits)) return null
  const refusal = checkLimits(order, {
    limits,
    instrument,
    iepWithOrder: tried && iepWith && needsIepWithOrder(order, instrument) ? iepWith(tried) : null,
    position: positionFor(order, instrument.terms.code, working, fills),
  })
  return refusal && text.refusal(refusal, priceFormat(instrument.terms))
}
