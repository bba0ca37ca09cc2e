import { hasMarketMakers } from '#shared/market/instrument'
import { type Instruction, SIDES, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { MINUTE, SECOND } from '#shared/market/time'
import { spreadsOf } from '#shared/rules/reference-data'
import type { AgentContext, AgentProfile } from './agent-profile'

const BUSY_START: number = 10 * MINUTE
/** When the price is this many steps from their estimate, traders send aggressive orders instead of waiting. */
const URGENT_STRIDES: number = 12

function stridesFromFairPrice({ listing, fairPrice, stride }: AgentContext, price: Price | null): number {
  return Math.abs(spreadsOf(listing.terms).spreadsBetween(fairPrice, price ?? fairPrice)) / stride
}

function isUrgent(turn: AgentContext): boolean {
  return stridesFromFairPrice(turn, turn.listing.nominal) > URGENT_STRIDES
}

function away({ listing }: AgentContext, from: Price, side: Side, spreads: number): Price {
  return spreadsOf(listing.terms).step(from, side === 'buy' ? -spreads : spreads)
}

/** An aggressive order, which trades with the other side. */
function take(turn: AgentContext, side: Side, best: Price): Instruction {
  const { listing, random, fairPrice, qty } = turn
  if (listing.terms.contract) {
    const validity = random.pick(['day', 'day', 'day', 'immediate-or-cancel'] as const)
    return {
      side,
      type: 'limit',
      price: isUrgent(turn) ? fairPrice : away(turn, best, side, -random.between(0, turn.stride)),
      qty,
      validity,
    }
  }
  if (isUrgent(turn)) return { side, type: 'enhanced-limit', price: fairPrice, qty: 2 * qty }
  const type = random.pick(['limit', 'limit', 'enhanced-limit', 'enhanced-limit', 'special-limit'] as const)
  const price = type === 'limit' ? best : away(turn, best, side, -random.between(0, 1))
  const allOrNothing = random.chance(4) && qty <= listing.book[side === 'buy' ? 'sell' : 'buy'].qtyAtOrBetter(price)
  return { side, type, price, qty, allOrNothing }
}

/** A passive order, usually near the best price. */
function make(turn: AgentContext, side: Side): Instruction {
  const { listing, random, fairPrice, qty } = turn
  const { terms } = listing
  const spreads =
    Math.min(random.between(0, 12 * turn.stride), random.between(0, 12 * turn.stride)) + (side === 'sell' ? 1 : 0)
  const marketMaker = hasMarketMakers(terms) && random.chance(40)
  const short = side === 'sell' && terms.shortSell && random.chance(15)
  const price = away(turn, fairPrice, side, spreads)
  return { side: short ? 'short-sell' : side, type: 'limit', price, qty: marketMaker ? 3 * qty : qty, marketMaker }
}

function order(turn: AgentContext): Instruction {
  const { listing, random, fairPrice } = turn
  const { bid, ask } = listing
  if (ask !== null && ask < fairPrice && random.chance(60)) return take(turn, 'buy', ask)
  if (bid !== null && bid > fairPrice && random.chance(60)) return take(turn, 'sell', bid)
  const side = random.pick(SIDES)
  const best = side === 'buy' ? ask : bid
  return best !== null && stridesFromFairPrice(turn, best) <= 3 && random.chance(25)
    ? take(turn, side, best)
    : make(turn, side)
}

export const CONTINUOUS_PROFILE: AgentProfile = {
  pause(turn) {
    const { listing, elapsed } = turn
    if (listing.phase === 'after-hours') return 12 * SECOND
    if (!listing.coolingOff && isUrgent(turn)) return 0.4 * SECOND
    return elapsed < BUSY_START ? 1.5 * SECOND : 3 * SECOND
  },
  uncertainty: () => 6,
  order,
  reviseChance: (resting) => Math.min(50, Math.floor(resting / 4)),
}
