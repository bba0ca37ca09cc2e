import { after, earliest, SECOND, type Time } from '#shared/market/time'
import type { Reply } from '#shared/protocol/messages'
import type { DealingRequest } from '#shared/protocol/requests'
import type { Exchange } from '../engine/exchange'
import { deal } from './dealing'
import type { HeldOrder } from './held-orders'
import { Ledger } from './ledger'
import { MarketClock, type WallClock } from './market-clock'
import type { Entry, Recording } from './recording'
import type { Scenario } from './scenario'
import type { ShownMarket } from './shown-market'
import { Simulation } from './simulation'

/** Time to take in the screen before the first phase starts. */
const LEAD: number = 10 * SECOND

/** The securities' if there are any: futures start their day a quarter of an hour sooner. */
function firstPhase({ listings, schedule }: Exchange): Time {
  const securities = [...listings.values()].filter(({ terms }) => terms.market === 'securities')
  const starts = new Set(securities.map((listing) => schedule.nextPhaseAt(listing)))
  return starts.size > 0 ? earliest(...starts) : schedule.nextAt
}

/** A simulation running against a clock, with the records that terminals read. */
export class LiveMarket implements ShownMarket {
  readonly state: Exchange
  readonly clock: MarketClock
  readonly ledger: Ledger
  readonly entries: Entry[]
  private readonly simulation: Simulation

  /** With a `past`, it starts paused where that stops. */
  constructor(
    readonly scenario: Scenario,
    wall: WallClock,
    past?: Recording,
  ) {
    this.simulation = new Simulation(scenario, (event) => this.ledger.record(event))
    this.state = this.simulation.exchange
    this.ledger = Ledger.blank(this.state, scenario.dealer)
    this.entries = [...(past?.entries ?? [])]
    if (past) this.simulation.retrace(past)
    this.simulation.record((entry) => this.entries.push(entry))
    if (!past) this.simulation.advanceTo(scenario.start ?? after(firstPhase(this.state), -LEAD))
    this.clock = new MarketClock(this.state.now, wall, past !== undefined)
  }

  get held(): ReadonlyMap<string, HeldOrder> {
    return this.simulation.held.orders
  }

  /** Its entries go on growing. */
  get recording(): Recording {
    return { ...this.simulation.setting, entries: this.entries, end: this.state.now }
  }

  get position(): number {
    return this.entries.length
  }

  get ended(): boolean {
    return this.state.now >= this.simulation.end
  }

  catchUp(): void {
    this.simulation.advanceWithinDay(this.clock.now)
  }

  skipPhase(code: string): void {
    const listing = this.state.listings.get(code)
    if (listing) this.simulation.advanceToNextPhase(listing)
    this.clock.set(this.state.now)
  }

  deal(request: DealingRequest): Reply {
    return deal(request, this.ledger.desk, this.simulation)
  }
}
