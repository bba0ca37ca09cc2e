import type { Command } from '#shared/market/commands'
import { atOrBetter, type Instruction } from '#shared/market/order'
import { asPrice, PRICE_SCALE, type Price } from '#shared/market/price'
import type { Random } from '#shared/market/random'
import { after, asTime, earliest, SECOND, type Time } from '#shared/market/time'
import { checkAmend, checkNew } from '#shared/rules/checks'
import { checkManualTrade } from '#shared/rules/manual-trades'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { allowedPrices } from '#shared/rules/price-rules'
import { spreadsOf } from '#shared/rules/reference-data'
import type { Exchange } from '../../engine/exchange'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import type { AgentContext, AgentProfile } from './agent-profile'
import { AUCTION_PROFILE } from './auction-profile'
import { CONTINUOUS_PROFILE } from './continuous-profile'
import type { Valuation } from './fair-value'

const TYPICAL_ORDER_VALUE: number = 40_000 * PRICE_SCALE
/** Most orders are small and a few are very large. */
const SIZES: readonly number[] = [1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 5, 8, 10, 20]

const STRIDES_IN_A_PRICE: number = 8000
const IDLE_CHECK: number = 10 * SECOND
const TURNS_PER_MANUAL_TRADE: number = 400

/** The profile for phases in which orders can only be cancelled. */
const CANCEL_ONLY_PROFILE: AgentProfile = {
  pause: () => 45 * SECOND,
  uncertainty: () => 0,
  order: () => null,
  reviseChance: () => 50,
}

interface AgentPoolOptions {
  readonly exchange: Exchange
  readonly listing: Listing
  readonly random: Random
  readonly value: Valuation
  readonly brokers: readonly string[]
  readonly activity: number
  readonly freshId: () => string
}

/** The simulated traders of one instrument. They put every order through the checks before they send it. */
export class AgentPool {
  wakesAt: Time = asTime(0)
  private resting: Order[] = []
  /** A percentage of the profile's pace, so that some instruments are busier than others. */
  private readonly pace: number

  constructor(private readonly options: AgentPoolOptions) {
    this.pace = (options.activity * options.random.between(70, 140)) / 100
  }

  act(): void {
    const { exchange, listing, random, value } = this.options
    const profile = this.profile()
    if (!profile) {
      // Weather or a resumption may bring a phase that the timetable does not yet show.
      this.wakesAt = earliest(exchange.schedule.nextPhaseAt(listing), after(exchange.now, IDLE_CHECK))
      return
    }
    const elapsed = exchange.now - listing.phaseSince
    const fairPrice = spreadsOf(listing.terms).roundDown(
      value.estimate(exchange.now, profile.uncertainty(listing, elapsed)),
    )
    const turn: AgentContext = {
      listing,
      random,
      fairPrice,
      elapsed,
      stride: this.stride(fairPrice),
      qty: this.size(fairPrice),
    }
    const revises = permissionsOf(listing).cancel && random.chance(profile.reviseChance(this.resting.length))
    if (revises) this.reviseOrder(turn)
    else if (random.between(1, TURNS_PER_MANUAL_TRADE) === 1) this.reportManualTrade(turn)
    else this.enter(profile.order(turn))
    const pause = Math.ceil((200 * profile.pause(turn)) / this.pace)
    this.wakesAt = after(exchange.now, random.between(1, pause))
  }

  rejoin(resting: readonly Order[]): void {
    const { exchange, listing, random } = this.options
    this.wakesAt = after(exchange.now, random.between(1, SECOND))
    this.resting = resting.filter(({ code }) => code === listing.code)
    const price = listing.indicative?.price ?? listing.last
    if (price !== null) this.revalue(listing.code, price)
  }

  revalue(code: string, price: Price): void {
    const { exchange, listing, value } = this.options
    if (code === listing.code) value.settleAt(price, exchange.now)
  }

  private profile(): AgentProfile | null {
    const { phase } = this.options.listing
    const { types, cancel } = permissionsOf(this.options.listing)
    if (types.length === 0) return cancel ? CANCEL_ONLY_PROFILE : null
    return auctionIn(phase) ? AUCTION_PROFILE : CONTINUOUS_PROFILE
  }

  private stride(fairPrice: Price): number {
    const { contract } = this.options.listing.terms
    return contract ? Math.ceil(fairPrice / (STRIDES_IN_A_PRICE * contract.tick)) : 1
  }

  private size(fairPrice: Price): number {
    const { lot, rules } = this.options.listing.terms
    const lots = Math.ceil((this.options.random.pick(SIZES) * TYPICAL_ORDER_VALUE) / (fairPrice * lot))
    return Math.min(lots, rules.maxLots) * lot
  }

  private reportManualTrade({ listing, random, fairPrice, qty }: AgentContext): void {
    const { exchange, brokers, freshId } = this.options
    const buyer = random.pick(brokers)
    const report = { buyer, seller: random.chance(60) ? buyer : random.pick(brokers), price: fairPrice, qty: 10 * qty }
    if (checkManualTrade(report, exchange.now, listing)) return
    exchange.apply({ do: 'manual-trade', id: freshId(), code: listing.code, ...report })
  }

  private enter(instruction: Instruction | null): void {
    if (!instruction) return
    const { exchange, listing, random, brokers, freshId } = this.options
    const range = instruction.price === null ? null : allowedPrices(instruction, listing)
    const price = instruction.price && range && asPrice(Math.min(range.upper, Math.max(range.lower, instruction.price)))
    const order = { ...instruction, price }
    if (checkNew(order, listing)) return
    const command: Command = { do: 'new', id: freshId(), code: listing.code, broker: random.pick(brokers), ...order }
    exchange.apply(command)
    const entered = exchange.orders.get(command.id)
    this.resting = this.resting.filter(({ status }) => status === 'open')
    if (entered?.status === 'open') this.resting.push(entered)
  }

  /** Samples a few resting orders, and amends or cancels the most mispriced one. */
  private reviseOrder({ listing, random, fairPrice, stride }: AgentContext): void {
    const order = this.mostMispriced(fairPrice)
    if (!order) return
    const spreads = random.between(0, 3 * stride)
    const price = spreadsOf(listing.terms).step(fairPrice, order.bookSide === 'buy' ? -spreads : spreads)
    const moves =
      random.chance(35) && order.price !== null && price !== order.price && !checkAmend(order, { price }, listing)
    this.options.exchange.apply(moves ? { do: 'amend', id: order.id, price } : { do: 'cancel', id: order.id })
  }

  private mostMispriced(fairPrice: Price): Order | undefined {
    const mispricing = ({ price, bookSide }: Order): number =>
      price === null ? 0 : Math.abs(price - fairPrice) * (atOrBetter(bookSide, price, fairPrice) ? 3 : 1)
    let worst: Order | undefined
    for (let looks = 0; looks < 4 && this.resting.length > 0; ) {
      const index = this.options.random.between(0, this.resting.length - 1)
      const order = this.resting[index]
      if (order?.status !== 'open') {
        this.resting.splice(index, 1)
        continue
      }
      if (!worst || mispricing(order) > mispricing(worst)) worst = order
      looks++
    }
    return worst
  }
}
