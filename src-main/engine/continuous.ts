import { present } from '#shared/market/assert'
import type { VcmBand } from '#shared/market/cooling-off'
import { atOrBetter, bookSide, type Instruction, opposite, validityOf } from '#shared/market/order'
import { highest, lowest, type Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { furthestReach } from '#shared/rules/continuous-rules'
import type { Listing } from './listing'
import type { Order } from './order'
import { startCoolingOff, watchedBand } from './volatility'

/** What an incoming order would do to the other side of the book. */
export interface Sweep {
  /** What would fill. */
  readonly qty: number
  /** What would fill if there were no volatility control. */
  readonly available: number
  /** The fill that would start a cooling-off instead of happening. */
  readonly breach: { readonly price: Price; readonly band: VcmBand } | null
}

const NO_SWEEP: Sweep = { qty: 0, available: 0, breach: null }

/** The worst price that the order may trade at. */
function reachOf({ side, type, price }: Instruction, listing: Listing): Price {
  const nearer = side === 'buy' ? lowest : highest
  return present(type === 'special-limit' ? nearer(price, furthestReach(side, listing)) : price, 'a limit price')
}

/** Changes nothing. The volatility control's reference is read here, once, before the order trades. */
export function planSweep(listing: Listing, order: Instruction, wanted: number): Sweep {
  const side = bookSide(order.side)
  const book = listing.sideOf(opposite(side))
  const reach = reachOf(order, listing)
  if (book.bestPrice === null || !atOrBetter(side, reach, book.bestPrice)) return NO_SWEEP

  const band = watchedBand(listing)
  let qty = 0
  let available = 0
  let breach: Sweep['breach'] = null
  for (
    let depth = 0, level = book.level(0);
    level && available < wanted && atOrBetter(side, reach, level.price);
    level = book.level(++depth)
  ) {
    if (band && (level.price < band.lower || level.price > band.upper)) breach ??= { price: level.price, band }
    available = Math.min(wanted, available + level.qty)
    if (!breach) qty = available
  }
  return { qty, available, breach }
}

/** The reason that a new order may not trade at all, if any. A VCM trigger still starts its cooling-off. */
export function refuseSweep(listing: Listing, order: Order, { qty, available, breach }: Sweep): Refusal | null {
  const whole = validityOf(order) === 'fill-or-kill'
  if (whole && available < order.qty) return { cause: 'all-or-nothing', qty: order.qty, available }
  if (!breach || (qty > 0 && !whole)) return null
  const assumed = qty > 0 ? 'vcm-all-or-nothing' : undefined
  return { cause: 'vcm-trigger', price: breach.price, coolingOff: startCoolingOff(listing, breach.band), assumed }
}

/** Trades by price and then time, at the resting orders' prices, and cancels any remainder that may not rest. */
export function sweep(listing: Listing, order: Order, { qty, breach }: Sweep): void {
  const book = listing.sideOf(opposite(order.bookSide))
  const target = order.filled + qty
  while (order.filled < target) {
    const resting = present(book.first, 'an order to trade with')
    const price = present(resting.price, 'a resting price')
    const flag = resting.broker === order.broker && listing.terms.market === 'securities' ? 'Y' : ''
    if (order.bookSide === 'buy') listing.trade(order, resting, price, flag)
    else listing.trade(resting, order, price, flag)
  }

  if (breach) {
    const coolingOff = startCoolingOff(listing, breach.band)
    const assumed = qty > 0 ? 'vcm-fills-stand' : undefined
    listing.cancel(order, { cause: 'vcm', price: breach.price, coolingOff, triggered: true, assumed })
  } else if (order.remaining > 0) {
    if (order.type === 'special-limit') listing.cancel(order, { cause: 'special-limit' })
    else if (order.validity === 'immediate-or-cancel') listing.cancel(order, { cause: 'immediate-or-cancel' })
  }
}
