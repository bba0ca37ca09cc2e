import { imbalanceAt } from '#shared/market/auction'
import { type Instruction, opposite, SIDES, type Side } from '#shared/market/order'
import { MINUTE, SECOND } from '#shared/market/time'
import { checkShortSelling } from '#shared/rules/checks'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/reference-data'
import type { AgentContext, AgentProfile } from './agent-profile'

/** Orders arrive faster at the start of a phase, when brokers release the orders that they have held. */
const RUSH: number = 15 * SECOND
const SETTLING: number = 15 * MINUTE

/** An IEP below the value attracts buyers, and one above it attracts sellers. An imbalance attracts the other side. */
function chooseSide({ listing, random, fairPrice }: AgentContext): Side {
  const { indicative } = listing
  if (!indicative || random.chance(60)) return random.pick(SIDES)
  if (indicative.price !== fairPrice) return indicative.price < fairPrice ? 'buy' : 'sell'
  return opposite(imbalanceAt(indicative).side ?? random.pick(SIDES))
}

function order(turn: AgentContext): Instruction {
  const { listing, random, fairPrice, qty, stride } = turn
  const side = chooseSide(turn)
  const type = permissionsOf(listing).types.find((each) => each !== 'at-auction')
  if (!type || random.chance(10)) {
    return { side, type: 'at-auction', price: null, qty }
  }
  const aggression = random.chance(40) ? Math.abs(random.bell(3 * stride)) : -random.between(1, 10 * stride)
  const price = spreadsOf(listing.terms).step(fairPrice, side === 'buy' ? aggression : -aggression)
  const short = side === 'sell' && aggression < 0 && random.chance(15) && !checkShortSelling(listing)
  return { side: short ? 'short-sell' : side, type, price, qty }
}

export const AUCTION_PROFILE: AgentProfile = {
  pause: ({ listing, elapsed }) => (elapsed < RUSH ? 0.7 : auctionIn(listing.phase) === 'cas' ? 2.5 : 6) * SECOND,
  uncertainty: ({ phase }, elapsed) =>
    phase === 'pos-input' || phase === 'pre-opening' ? Math.max(20, 100 - Math.floor((80 * elapsed) / SETTLING)) : 10,
  order,
  reviseChance: (resting) => Math.min(25, resting),
}
