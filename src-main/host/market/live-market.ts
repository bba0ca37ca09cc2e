import type { Refusal } from '#shared/market/refusal'
import { after, earliest, latest, SECOND, type Time } from '#shared/market/time'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import type { DealingReply, Reply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import { NO_LIMITS } from '#shared/risk/limits'
import type { Exchange } from '../../engine/exchange'
import type { JournalRecord, Recording } from '../../history/recording'
import type { LimitsOf } from '../../oms/checks/risk-check'
import { Oms, type OrderSender, type RequestIds } from '../../oms/oms'
import { receiptKey } from '../../oms/receipts'
import { deskBrokersIn, Ledger } from '../../oms/simulated/ledger'
import { SimulatedVenue } from '../../oms/simulated/simulated-venue'
import { MarketClock, type WallClock } from '../../platform/market-clock'
import { type Injection, inject } from '../../simulation/injections'
import type { Scenario } from '../../simulation/scenario'
import { scenarioNotes } from '../../simulation/scenario-notes'
import { Simulation } from '../../simulation/simulation'
import type { ShownMarket } from './shown-market'

/** A new market starts this long before its first phase. */
const LEAD: number = 10 * SECOND

/** The first phase of the securities market, if there is one. Futures start 15 minutes earlier. */
function firstPhase({ listings, schedule }: Exchange): Time {
  const securities = [...listings.values()].filter(({ terms }) => terms.market === 'securities')
  const starts = new Set(securities.map((listing) => schedule.nextPhaseAt(listing)))
  return starts.size > 0 ? earliest(...starts) : schedule.nextAt
}

/** The brokers who dealt at a terminal, and their counterparties. */
function brokersAt({ by, command, held }: JournalRecord): string[] {
  const order = held?.order ?? command
  if (by !== 'dealer' || !order) return []
  return order.do === 'manual-trade' ? [order.buyer, order.seller] : 'broker' in order ? [order.broker] : []
}

/** A simulation running against a clock, with the records that terminals read. */
export class LiveMarket implements ShownMarket {
  readonly state: Exchange
  readonly clock: MarketClock
  readonly ledger: Ledger
  readonly entries: JournalRecord[]
  readonly oms: Oms<DealingReply>
  readonly notes: readonly Note[]
  private readonly simulation: Simulation

  /** With a `past` recording, it starts paused at the end of that. A lesson also starts paused, for its briefing. */
  constructor(
    readonly scenario: Scenario,
    wall: WallClock,
    past?: Recording,
    limitsOf: LimitsOf = () => NO_LIMITS,
  ) {
    this.simulation = new Simulation(scenario, (event) => this.ledger.record(event))
    this.state = this.simulation.exchange
    this.notes = scenarioNotes(scenario, this.simulation.setting.rules)
    this.entries = [...(past?.entries ?? [])]
    this.ledger = Ledger.blank(this.state, [scenario.dealer, ...deskBrokersIn(this.entries)])
    for (const broker of new Set(this.entries.flatMap(brokersAt))) this.ledger.blotter(broker)
    const venue = new SimulatedVenue(this.simulation, this.ledger)
    const [oms, { schedule }] = [new Oms(this.ledger.desk, venue, venue, limitsOf), this.state]
    this.oms = oms
    this.simulation.addActor({
      source: 'dealer',
      // The clock stops at each step of the timetable, so that the OMS acts at the very start of a phase.
      get nextAt() {
        return earliest(oms.nextAt, schedule.nextAt)
      },
      act: () => oms.nextAt <= venue.now && oms.work(),
    })
    if (past) this.simulation.retrace(past, (entry) => this.restore(entry))
    this.simulation.record((entry) => this.entries.push(entry))
    if (!past) this.simulation.advanceTo(scenario.start ?? after(firstPhase(this.state), -LEAD))
    this.clock = new MarketClock(this.state.now, wall, (past ?? scenario.lesson) !== undefined)
  }

  get delays(): ReadonlyMap<string, Refusal> {
    return this.oms.scheduler.delays
  }

  /** `entries` is the live array, so it keeps growing. */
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

  /** A lesson also stops for news or a cooling-off, which the trainee is meant to act on. */
  skipPhase(code: string): void {
    const listing = this.state.listings.get(code)
    const cooling = listing?.coolingOff
    let read = this.entries.length
    const cued = (): boolean => {
      const fresh = this.entries.slice(read)
      read = this.entries.length
      return (listing?.coolingOff ?? cooling) !== cooling || fresh.some(({ command }) => command?.do === 'news')
    }
    if (listing) this.simulation.advanceToNextPhase(listing, this.scenario.lesson && cued)
    this.clock.set(this.state.now)
  }

  /** The reply goes into the journal with the order, so that a repeat gets the same reply even after a crash. */
  submit(request: DealingRequest, sender: OrderSender, ids: RequestIds = {}): DealingReply {
    const { entries, position, oms } = this
    if (this.scenario.lesson && this.ended && !oms.answerRepeat(sender.broker, ids))
      throw inputError({ cause: 'lesson-over' })
    const reply = oms.submit(request, sender, ids)
    const made = entries[position]
    // A request that the OMS refused changed nothing, so it may be checked afresh after a crash.
    if (made && ids.clientId !== undefined && (made.command || reply.outcome === 'done'))
      entries[position] = { ...made, receipt: { key: receiptKey(sender.broker, ids.clientId), reply } }
    return reply
  }

  supervise(request: SupervisorRequest, user: string): Reply {
    return this.oms.supervise(request, { broker: this.scenario.dealer, user })
  }

  playToEnd(): void {
    this.simulation.playUntil()
  }

  /** Plays on without the clock, past the end of the day if need be. */
  advanceTo(time: Time): void {
    this.simulation.advanceTo(latest(time, this.state.now))
  }

  inject(injection: Injection): Reply {
    return this.simulation.instruct(() => inject(injection, this.simulation))
  }

  private restore(entry: JournalRecord): void {
    this.ledger.restore(entry)
    if (entry.receipt) this.oms.receipts.add(entry.receipt.key, entry.receipt.reply)
  }
}
