import { atOrBetter, type OrderType, opposite, type Side } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { InstructorRequest } from '#shared/protocol/requests'
import { auctionIn } from '#shared/rules/permissions'
import { allowedPrices } from '#shared/rules/price-rules'
import { spreadsOf } from '#shared/rules/reference-data'
import type { Listing } from '../engine/listing'
import type { Simulation } from './simulation'

export type Injection = Extract<
  InstructorRequest,
  { do: 'news' | 'large-order' | 'shock' | 'suspend' | 'resume' | 'weather' }
>

/** The broker of an instructor's orders. */
const HOUSE: string = 'X999'
const MAX_ORDERS: number = 500

/** An unseen client with deep pockets, who is bound by every rule. */
class Whale {
  constructor(
    private readonly simulation: Simulation,
    private readonly listing: Listing,
    private readonly side: Side,
  ) {}

  /** With no price, it takes what the phase lets it. */
  order(qty: number, price: Price | null): Refusal | null {
    const { terms, phase, book } = this.listing
    if (auctionIn(phase)) return this.send(price === null ? 'at-auction' : this.auctionLimit, price, qty)
    const type = terms.contract ? 'limit' : 'enhanced-limit'
    const best = book[opposite(this.side)].bestPrice ?? this.listing.nominal
    const reach = best && this.allowed(type, spreadsOf(terms).step(best, this.side === 'buy' ? 9 : -9))
    return this.send(type, price ?? reach, qty)
  }

  /** Takes all that stands between the market and `target`, as far as the limits and the volatility control let it. */
  pushTo(target: Price): Refusal | null {
    const { terms, phase, book } = this.listing
    const other = book[opposite(this.side)]
    if (auctionIn(phase)) {
      const price = this.allowed(this.auctionLimit, target)
      return this.send(this.auctionLimit, price, other.qtyAtOrBetter(price) + terms.lot)
    }
    for (let count = 0, level = other.level(0); level && count < MAX_ORDERS; count++, level = other.level(0)) {
      if (!atOrBetter(this.side, target, level.price)) break
      const refusal = this.send('limit', level.price, level.qty)
      if (this.listing.coolingOff) return null
      if (refusal) return refusal
    }
    return this.send('limit', this.allowed('limit', target), terms.lot)
  }

  private get auctionLimit(): OrderType {
    return this.listing.terms.contract ? 'limit' : 'at-auction-limit'
  }

  private allowed(type: OrderType, price: Price): Price {
    const { lower = price, upper = price } = allowedPrices({ side: this.side, type }, this.listing) ?? {}
    return asPrice(Math.min(upper, Math.max(lower, price)))
  }

  /** In as many orders as the largest size makes necessary. */
  private send(type: OrderType, price: Price | null, qty: number): Refusal | null {
    const { code, lot, rules } = this.listing.terms
    const most = rules.maxLots * lot
    for (let left = Math.min(qty, MAX_ORDERS * most); left > 0; left -= most) {
      const order = { code, broker: HOUSE, side: this.side, type, price, qty: Math.min(left, most) }
      const refusal = this.simulation.exchange.apply({ do: 'new', id: this.simulation.ids.next('X'), ...order })
      if (refusal) return refusal
    }
    return null
  }
}

function shock(simulation: Simulation, listing: Listing, percent: number): Refusal | null {
  if (listing.nominal === null) throw inputError({ cause: 'no-price' })
  const target = spreadsOf(listing.terms).roundDown(listing.nominal * (1 + percent / 100))
  const refusal = new Whale(simulation, listing, percent > 0 ? 'buy' : 'sell').pushTo(target)
  if (!refusal) simulation.crowd?.revalue(listing.code, target)
  return refusal
}

function carryOut(injection: Injection, simulation: Simulation): Refusal | null {
  const { exchange } = simulation
  // A headline typed in the room is in one language, which every desk then falls back on.
  if (injection.do === 'news') return exchange.apply({ do: 'news', headline: { en: injection.headline } })
  if (injection.do !== 'shock' && injection.do !== 'large-order') return exchange.apply(injection)
  const listing = exchange.listings.get(injection.code)
  if (!listing) return { cause: 'unknown-instrument', code: injection.code }
  if (injection.do === 'shock') return shock(simulation, listing, injection.percent)
  return new Whale(simulation, listing, injection.side).order(injection.qty, injection.price)
}

export function inject(injection: Injection, simulation: Simulation): Reply {
  const refusal = carryOut(injection, simulation)
  return refusal ? { outcome: 'refused', refusal } : { outcome: 'done' }
}
