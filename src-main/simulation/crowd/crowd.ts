import TinyQueue from 'tinyqueue'
import type { Day } from '#shared/market/day'
import { isManual, type MarketEvent } from '#shared/market/events'
import type { Product } from '#shared/market/futures'
import type { Price } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { asTime, earliest, MINUTE, NEVER, type Time } from '#shared/market/time'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { Exchange } from '../../engine/exchange'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import type { CommandSource } from '../../history/recording'
import type { Action, CrowdSettings } from '../../history/script'
import type { Actor } from '../actors/actor'
import { AgentPool } from './agent-pool'
import { Counterparties } from './counterparties'
import { DerivedValue, FairValue, type Shock } from './fair-value'

/** The part of a scenario that the simulated traders work around. */
interface ScriptedDay {
  readonly day: Day
  readonly dealer: string
  readonly actions: readonly Action[]
}

const BROKERS: number = 48
const MARKET_GAP_POINTS: number = 35

function drawBrokers(random: Random, dealer: string): readonly string[] {
  const brokers = new Set<string>()
  while (brokers.size < BROKERS) {
    brokers.add(String(random.between(1000, 9999)))
    brokers.delete(dealer)
  }
  return [...brokers]
}

/** Draws news that moves a stock slightly beyond its VCM limit, at a time when the VCM is monitoring. */
function drawShocks(random: Random, listings: readonly Listing[], wanted: number): ReadonlyMap<Listing, Shock> {
  const shocks = new Map<Listing, Shock>()
  const underlyings = new Set(listings.map(({ terms }) => terms.call?.underlying))
  const exposed = listings.filter(
    ({ terms }) => terms.vcmPercent !== null && terms.class === 'equity' && !underlyings.has(terms.code),
  )
  while (shocks.size < Math.min(wanted, exposed.length)) {
    const listing = random.pick(exposed)
    const { from, to } = random.pick(listing.hours.watches)
    const percent = ((listing.terms.vcmPercent ?? 0) + 3) * random.pick([1, -1])
    shocks.set(listing, { at: asTime(random.between(from, to - 10 * MINUTE)), percent })
  }
  return shocks
}

const FULL_SIZE: Readonly<Partial<Record<Product, Product>>> = { MHI: 'HSI', MCH: 'HHI' }

function leaderOf({ call, contract }: ReferenceData, listings: readonly Listing[]): Listing | undefined {
  if (call) return listings.find(({ code }) => code === call.underlying)
  const product = contract && FULL_SIZE[contract.product]
  return product ? listings.find(({ terms }) => terms.contract?.product === product) : undefined
}

function byWakeTime(pools: AgentPool[]): TinyQueue<AgentPool> {
  return new TinyQueue(pools, (a, b) => a.wakesAt - b.wakesAt)
}

/** The simulated traders of a whole market. They see only what is public, and never a random instant. */
export class Crowd implements Actor {
  readonly source: CommandSource = 'crowd'
  private pools: TinyQueue<AgentPool>
  private readonly counterparties: Counterparties
  private readonly scriptedIds: ReadonlySet<string>

  constructor(
    exchange: Exchange,
    { day, dealer, actions }: ScriptedDay,
    settings: CrowdSettings,
    freshId: () => string,
  ) {
    const random = new Random(day.seed, `${day.date} crowd`)
    const marketGap = random.bell(MARKET_GAP_POINTS)
    const brokers = drawBrokers(random, dealer)
    const listings = [...exchange.listings.values()]
    const traded = listings.filter(({ code }) => !settings.avoids?.has(code))
    const shocks = drawShocks(random, traded, settings.shocks)
    const pools = traded.map((listing) => {
      const { terms } = listing
      const own = new Random(day.seed, `${day.date} crowd ${listing.code}`)
      const free = new FairValue(terms, own, marketGap, shocks.get(listing) ?? null)
      const leader = leaderOf(terms, listings)
      const value = leader ? new DerivedValue(terms, leader, terms.call?.price ?? 0, free) : free
      return new AgentPool({ exchange, listing, random: own, value, brokers, freshId, activity: settings.activity })
    })
    this.pools = byWakeTime(pools)
    this.counterparties = new Counterparties(exchange)
    this.scriptedIds = new Set(actions.flatMap(({ command }) => (command.do === 'manual-trade' ? [command.id] : [])))
  }

  get nextAt(): Time {
    return earliest(this.pools.peek()?.wakesAt ?? NEVER, this.counterparties.nextAt)
  }

  /** Resumes after a journal was replayed. `orders` are those that the crowd had entered. */
  rejoin(orders: readonly Order[]): void {
    const resting = orders.filter(({ status }) => status === 'open')
    for (const pool of this.pools.data) pool.rejoin(resting)
    this.pools = byWakeTime(this.pools.data)
    this.counterparties.forget()
  }

  /** Sets the traders' estimate of an instrument's value, after a price shock. */
  revalue(code: string, price: Price): void {
    for (const pool of this.pools.data) pool.revalue(code, price)
  }

  /** Scripted manual trades are ignored, because the script decides whether they are rejected. */
  onEvent(event: MarketEvent): void {
    if (event.event === 'trade' && isManual(event.flag) && !this.scriptedIds.has(event.buy))
      this.counterparties.consider(event)
  }

  /** Runs the trader or counterparty that is due next. */
  act(): void {
    const pool = this.counterparties.nextAt === this.nextAt ? undefined : this.pools.pop()
    if (!pool) {
      this.counterparties.act()
      return
    }
    pool.act()
    this.pools.push(pool)
  }
}
