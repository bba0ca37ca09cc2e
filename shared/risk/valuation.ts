import type { Candidate } from '../market/auction'
import type { Instruction } from '../market/order'
import { isTrading } from '../market/phase'
import { highest, type Price } from '../market/price'
import type { InstrumentState } from '../rules/instrument-state'
import { auctionIn } from '../rules/permissions'

/** The fields that a valuation needs. The engine's listing, a feed's quote and the terminal's quote all have them. */
export interface PricedInstrument extends Pick<InstrumentState, 'terms' | 'phase' | 'nominal' | 'bid'> {
  readonly indicative?: Candidate | null
}

type Priced = Pick<Instruction, 'side' | 'price'>

function isCappedByOwnPrice({ side, price }: Priced): boolean {
  return side === 'buy' && price !== null
}

/** Whether the IEP with the order in the book can change the order's value. */
export function needsIepWithOrder(order: Priced, { phase }: PricedInstrument): boolean {
  return !isCappedByOwnPrice(order) && auctionIn(phase) !== null
}

/**
 * The highest price at which the order is known to be able to trade, or null if no price is known. A buy never pays more
 * than its own price. A sell, or an order without a price, trades wherever the market is.
 */
export function valuationPrice(order: Priced, instrument: PricedInstrument, iepWithOrder: Price | null): Price | null {
  if (isCappedByOwnPrice(order)) return order.price
  const { phase, nominal, bid, indicative } = instrument
  const market = isTrading(phase) ? bid : highest(indicative?.price ?? null, iepWithOrder)
  return highest(order.price, highest(nominal, market))
}
