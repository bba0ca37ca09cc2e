import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import { after, earliest, SECOND, type Time } from '#shared/market/time'
import { signalsInForce } from '#shared/market/weather'
import type { Reply } from '#shared/protocol/messages'
import type { DealingRequest } from '#shared/protocol/requests'
import type { ClockView, MarketView } from '#shared/protocol/views'
import type { Exchange } from '../engine/exchange'
import { deal } from './dealing'
import { Desk } from './desk'
import type { HeldOrders } from './held-orders'
import { MarketClock, type WallClock } from './market-clock'
import type { Scenario } from './scenario'
import { Simulation } from './simulation'
import { Tape } from './tape'

/** Time to take in the screen before the first phase starts. */
const LEAD: number = 10 * SECOND

/** The securities' if there are any: futures start their day a quarter of an hour sooner. */
function firstPhase({ listings, schedule }: Exchange): Time {
  const securities = [...listings.values()].filter(({ terms }) => terms.market === 'securities')
  const starts = new Set(securities.map((listing) => schedule.nextPhaseAt(listing)))
  return starts.size > 0 ? earliest(...starts) : schedule.nextAt
}

/** A simulation running against a clock, with the records that terminals read. */
export class LiveMarket {
  readonly exchange: Exchange
  readonly clock: MarketClock
  readonly desk: Desk
  private readonly simulation: Simulation
  private readonly tapes: ReadonlyMap<string, Tape>

  constructor(
    readonly scenario: Scenario,
    wall: WallClock,
  ) {
    this.simulation = new Simulation(scenario, (event) => this.record(event))
    this.exchange = this.simulation.exchange
    this.desk = new Desk(scenario.dealer, this.exchange)
    this.tapes = new Map(Array.from(this.exchange.listings, ([code, listing]) => [code, new Tape(listing)]))
    const start = scenario.start ?? after(firstPhase(this.exchange), -LEAD)
    this.simulation.advanceTo(start)
    this.clock = new MarketClock(start, wall)
  }

  get view(): MarketView {
    const { title, dealer, day } = this.scenario
    const instruments = Array.from(this.exchange.listings.values(), ({ terms }) => terms)
    return { title, date: day.date, timetable: day.timetable, seed: day.seed, dealer, instruments }
  }

  get clockView(): ClockView {
    const { now, weather } = this.exchange
    return {
      now,
      speed: this.clock.speed,
      paused: this.clock.paused,
      ended: now >= this.simulation.end,
      signals: signalsInForce(weather),
    }
  }

  tape(code: string): Tape {
    return present(this.tapes.get(code), 'the tape')
  }

  get held(): HeldOrders {
    return this.simulation.held
  }

  catchUp(): void {
    this.simulation.advanceWithinDay(this.clock.now)
  }

  skipPhase(code: string): void {
    const listing = this.exchange.listings.get(code)
    if (listing) this.simulation.advanceToNextPhase(listing)
    this.clock.set(this.exchange.now)
  }

  deal(request: DealingRequest): Reply {
    return deal(request, this.desk, this.simulation)
  }

  private record(event: MarketEvent): void {
    if (event.code !== null) this.tapes.get(event.code)?.record(event)
    this.desk.record(event)
  }
}
