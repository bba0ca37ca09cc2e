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
const INSTRUCTOR_BROKER: string = 'X999'
const MAX_ORDERS: number = 500

/** Sends an instructor's large orders. They pass the same exchange checks as any other order. */
class LargeTrader {
  constructor(
    private readonly simulation: Simulation,
    private readonly listing: Listing,
    private readonly side: Side,
  ) {}

  /** With no price, sends an at-auction order in an auction, and otherwise an order that sweeps up to ten spreads. */
  order(qty: number, price: Price | null): Refusal | null {
    const { terms, phase, book } = this.listing
    if (auctionIn(phase)) return this.send(price === null ? 'at-auction' : this.auctionLimit, price, qty)
    const type = terms.contract ? 'limit' : 'enhanced-limit'
    const best = book[opposite(this.side)].bestPrice ?? this.listing.nominal
    const sweepPrice = best && this.allowed(type, spreadsOf(terms).step(best, this.side === 'buy' ? 9 : -9))
    return this.send(type, price ?? sweepPrice, qty)
  }

  /** Trades with every order up to `target`, as far as the price limits and the VCM allow. */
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

  /** Splits the quantity into orders of at most the maximum order size. */
  private send(type: OrderType, price: Price | null, qty: number): Refusal | null {
    const { code, lot, rules } = this.listing.terms
    const most = rules.maxLots * lot
    for (let left = Math.min(qty, MAX_ORDERS * most); left > 0; left -= most) {
      const order = { code, broker: INSTRUCTOR_BROKER, side: this.side, type, price, qty: Math.min(left, most) }
      const refusal = this.simulation.exchange.apply({ do: 'new', id: this.simulation.ids.next('X'), ...order })
      if (refusal) return refusal
    }
    return null
  }
}

function shock(simulation: Simulation, listing: Listing, percent: number): Refusal | null {
  if (listing.nominal === null) throw inputError({ cause: 'no-price' })
  const target = spreadsOf(listing.terms).roundDown(listing.nominal * (1 + percent / 100))
  const refusal = new LargeTrader(simulation, listing, percent > 0 ? 'buy' : 'sell').pushTo(target)
  if (!refusal) simulation.crowd?.revalue(listing.code, target)
  return refusal
}

function carryOut(injection: Injection, simulation: Simulation): Refusal | null {
  const { exchange } = simulation
  // A typed headline has only one language. It is stored as English, which every terminal falls back to.
  if (injection.do === 'news') return exchange.apply({ do: 'news', headline: { en: injection.headline } })
  if (injection.do !== 'shock' && injection.do !== 'large-order') return exchange.apply(injection)
  const listing = exchange.listings.get(injection.code)
  if (!listing) return { cause: 'unknown-instrument', code: injection.code }
  if (injection.do === 'shock') return shock(simulation, listing, injection.percent)
  return new LargeTrader(simulation, listing, injection.side).order(injection.qty, injection.price)
}

export function inject(injection: Injection, simulation: Simulation): Reply {
  const refusal = carryOut(injection, simulation)
  return refusal ? { outcome: 'refused', refusal } : { outcome: 'done' }
}
