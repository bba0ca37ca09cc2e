import type { ClientOrder } from '#shared/market/client-order'
import { bookSide, type Instruction, type OrderType } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { REACH_SPREADS } from '#shared/rules/continuous-rules'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { allowedPrices } from '#shared/rules/price-rules'
import { spreadsOf } from '#shared/rules/reference-data'
import type { SessionWindow } from '#shared/rules/session-windows'

/** A day order at market has hours left, so each slice pays at most this many spreads beyond the best price. */
const SLICE_SPREADS: number = 2

export type ChildTerms = Pick<Instruction, 'side' | 'type' | 'price'>

/** A price that is more aggressive than the market allows is brought back to the edge, which is still within the limit. */
function noMoreAggressiveThanAllowed(
  { side }: ClientOrder,
  type: OrderType,
  price: Price,
  market: InstrumentState,
): ChildTerms {
  const band = allowedPrices({ side, type }, market)
  const edge = band && (side === 'buy' ? Math.min(price, band.upper) : Math.max(price, band.lower))
  return { side, type, price: asPrice(edge ?? price) }
}

/** The type and price that work the order in this window. Null if it is at market, and there is nothing to trade with. */
export function childTerms(order: ClientOrder, window: SessionWindow, market: InstrumentState): ChildTerms | null {
  const { side, price: limit } = order
  if (limit !== null)
    return noMoreAggressiveThanAllowed(order, window.isAuction ? 'at-auction-limit' : 'enhanced-limit', limit, market)
  if (window.isAuction) return { side, type: 'at-auction', price: null }
  // Continuous trading has no market order. A special limit order takes what it can and leaves nothing in the book.
  const [best, direction] = bookSide(side) === 'buy' ? [market.ask, 1] : [market.bid, -1]
  if (best === null) return null
  const reach = window.session === 'day' ? SLICE_SPREADS : REACH_SPREADS
  return noMoreAggressiveThanAllowed(
    order,
    'special-limit',
    spreadsOf(market.terms).step(best, direction * reach),
    market,
  )
}
