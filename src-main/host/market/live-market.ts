import { after, earliest, SECOND, type Time } from '#shared/market/time'
import type { Reply } from '#shared/protocol/messages'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import type { DealingRequest, Envelope } from '#shared/protocol/requests'
import type { Exchange } from '../../engine/exchange'
import type { HeldOrder } from '../../history/held-order'
import type { JournalRecord, Recording } from '../../history/recording'
import { deal } from '../../oms/dealing'
import { Ledger } from '../../oms/ledger'
import { MarketClock, type WallClock } from '../../platform/market-clock'
import { type Injection, inject } from '../../simulation/injections'
import type { Scenario } from '../../simulation/scenario'
import { scenarioNotes } from '../../simulation/scenario-notes'
import { Simulation } from '../../simulation/simulation'
import type { ShownMarket } from './shown-market'

/** Time to take in the screen before the first phase starts. */
const LEAD: number = 10 * SECOND

export const NEVER_ARRIVED: Reply = { outcome: 'fault', fault: inputError({ cause: 'never-arrived' }).fault }

/** The securities' if there are any: futures start their day a quarter of an hour sooner. */
function firstPhase({ listings, schedule }: Exchange): Time {
  const securities = [...listings.values()].filter(({ terms }) => terms.market === 'securities')
  const starts = new Set(securities.map((listing) => schedule.nextPhaseAt(listing)))
  return starts.size > 0 ? earliest(...starts) : schedule.nextAt
}

/** Those who sat at a terminal, or were dealt with from one. */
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
  readonly notes: readonly Note[]
  private readonly simulation: Simulation
  /** By broker and client order id. */
  private readonly receipts: Map<string, Reply> = new Map()

  /** With a `past`, it starts paused where that stops. A lesson waits for its briefing to be read. */
  constructor(
    readonly scenario: Scenario,
    wall: WallClock,
    past?: Recording,
  ) {
    this.simulation = new Simulation(scenario, (event) => this.ledger.record(event))
    this.state = this.simulation.exchange
    this.notes = scenarioNotes(scenario, this.simulation.setting.rules)
    this.entries = [...(past?.entries ?? [])]
    for (const { receipt } of this.entries) if (receipt) this.receipts.set(receipt.key, receipt.reply)
    this.ledger = Ledger.blank(this.state, [scenario.dealer, ...this.entries.flatMap(brokersAt)])
    if (past) this.simulation.retrace(past)
    this.simulation.record((entry) => this.entries.push(entry))
    if (!past) this.simulation.advanceTo(scenario.start ?? after(firstPhase(this.state), -LEAD))
    this.clock = new MarketClock(this.state.now, wall, (past ?? scenario.lesson) !== undefined)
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

  /** How an order was answered. One that is asked after and has not come is answered now, in case it still does. */
  receiptFor(broker: string, { clientId, onlyAsking }: Pick<Envelope, 'clientId' | 'onlyAsking'>): Reply | undefined {
    const key = `${broker} ${clientId}`
    if (onlyAsking && !this.receipts.has(key)) this.receipts.set(key, NEVER_ARRIVED)
    return clientId === undefined && !onlyAsking ? undefined : this.receipts.get(key)
  }

  deal(request: DealingRequest, broker: string = this.scenario.dealer, clientId?: string): Reply {
    if (this.scenario.lesson && this.ended) throw inputError({ cause: 'lesson-over' })
    const { entries, position } = this
    const reply = deal(request, this.ledger.desk(broker), this.simulation)
    if (clientId === undefined) return reply
    const [key, made] = [`${broker} ${clientId}`, entries[position]]
    this.receipts.set(key, reply)
    if (made) entries[position] = { ...made, receipt: { key, reply } }
    return reply
  }

  inject(injection: Injection): Reply {
    return this.simulation.instruct(() => inject(injection, this.simulation))
  }
}
