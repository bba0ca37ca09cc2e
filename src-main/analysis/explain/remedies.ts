import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import { atOrBetter, bookSide } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import { after, type Time } from '#shared/market/time'
import type { Miss, Remedies } from '#shared/protocol/explanation'
import { type ReferenceData, spreadsOf } from '#shared/rules/reference-data'
import type { Action } from '../../history/script'
import type { Scenario } from '../../simulation/scenario'
import { scenarioFrom } from '../../simulation/scenario'
import { Simulation } from '../../simulation/simulation'
import { isAbout } from '../what-if/order-scope'
import { leastChange, type Outcome } from './least-change'
import type { Trace } from './trace'

const MAX_SPREADS: number = 512

/** The number of commands that one search may replay. Setting up a day costs as much as a few hundred commands. */
const REPLAY_BUDGET: number = 300_000
const COMMANDS_PER_SETUP: number = 200

const NONE: Remedies = { of: 'order', price: null, before: null, beforePhase: false, from: null }

/** True if arriving before this event could have helped: another order joined the queue, or a trade was missed. */
function matters(event: MarketEvent, { side, limit }: Miss): boolean {
  if (event.event === 'accepted') return bookSide(event.order.side) === side && event.order.price === limit
  if (event.event === 'amended') return !event.keptPlace && event.price === limit
  return event.event === 'trade' && (limit === null || atOrBetter(side, limit, event.price))
}

/** True for events that change which orders the market accepts. */
function changesPermissions({ event }: MarketEvent): boolean {
  return event === 'phase' || event === 'cooling-off'
}

/** The command that set the order's queue position: its last amendment that lost priority, or else its entry. */
function placing({ story, file }: Trace, { actions }: Scenario, miss: Miss): Action | undefined {
  const placed = story.findLast((event) => event.at <= miss.at && event.event === 'amended' && !event.keptPlace)
  const entry = placed && file.recording.entries[file.positions.indexOf(placed.position)]
  return actions.find(({ command }) => command === (entry?.command ?? file.order))
}

/** Finds the smallest change to one action that fills its order, by replaying the day with each candidate. */
class Search {
  private readonly until: Time
  /** How many changes the budget allows to be tried one by one. A busy day is slow to replay. */
  private readonly affordable: number

  constructor(
    private readonly trace: Trace,
    private readonly miss: Miss,
    private readonly scenario: Scenario,
    private readonly action: Action,
  ) {
    this.until =
      miss.in === 'arrival' ? trace.file.recording.end : miss.in === 'continuous' ? trace.waitedUntil : miss.at
    const played = scenario.actions.filter(({ at }) => at <= this.until).length
    this.affordable = Math.floor(REPLAY_BUDGET / (played + COMMANDS_PER_SETUP))
  }

  price(terms: ReferenceData): Remedies['price'] {
    const [{ limit, side }, { at, command }, table] = [this.miss, this.action, spreadsOf(terms)]
    if (limit === null || (command.do !== 'new' && command.do !== 'amend')) return null
    // A refused price is first moved to the nearest price that would have been accepted.
    const { lower, upper } = (this.miss.in === 'arrival' && this.trace.allowed) || table
    const within = asPrice(Math.min(upper, Math.max(lower, limit)))
    const nearest = side === 'buy' ? table.roundDown(within) : table.roundUp(within)
    const skipped = nearest === limit ? 0 : 1
    const priceAt = (change: number): Price => table.step(nearest, (side === 'buy' ? 1 : -1) * (change - skipped))
    const change = this.least(MAX_SPREADS, (each) => ({ at, command: { ...command, price: priceAt(each) } }))
    return change === null ? null : { price: priceAt(change), spreads: table.spreadsBetween(limit, priceAt(change)) }
  }

  before(): Time | null {
    const { command } = this.action
    const justBefore = (time: Time): Action => ({ command, at: after(time, -1) })
    const earlier = this.trace.events.filter(
      (event) => event.at <= this.action.at && !isAbout(event, this.trace.order.id),
    )
    const turns = this.miss.in === 'arrival' ? timesOf(earlier.filter(changesPermissions)).reverse() : []
    const moments = timesOf(earlier.filter((event) => matters(event, this.miss) || turns.includes(event.at))).reverse()
    // An order refused for its phase must first be moved back to a phase that accepts it.
    const refusal = this.trace.order.refusal && refusalReason(this.trace.order.refusal)
    const tooLate = refusal === 'not-allowed-now' || refusal === 'order-type'
    const allowed = tooLate ? turns.find((time) => this.replay(justBefore(time)) !== 'refused') : this.action.at
    const times = moments.filter((time) => allowed !== undefined && time <= allowed)
    const timeAt = (change: number): Time => present(times[change - 1], 'an earlier time')
    const back = this.least(times.length, (change) => justBefore(timeAt(change)))
    return back === null ? null : timeAt(back)
  }

  from(): Time | null {
    if (this.trace.order.status !== 'rejected') return null
    const turns = timesOf(this.trace.events.filter((event) => event.at > this.action.at && changesPermissions(event)))
    return turns.find((at) => this.replay({ ...this.action, at }) === 'filled') ?? null
  }

  /** True if remedies found for another version of the day also fill here, and one spread less does not. */
  confirms({ price, before, from }: Remedies, terms: ReferenceData): boolean {
    const { at, command } = this.action
    const fills = (instead: Action): boolean => this.replay(instead) === 'filled'
    if (before !== null && !fills({ command, at: after(before, -1) })) return false
    if (from !== null && !fills({ command, at: from })) return false
    if (!price || (command.do !== 'new' && command.do !== 'amend')) return true
    const fillsAt = (tried: Price): boolean => fills({ at, command: { ...command, price: tried } })
    const nearer = spreadsOf(terms).step(price.price, -Math.sign(price.spreads))
    return fillsAt(price.price) && (this.miss.in === 'arrival' || !fillsAt(nearer))
  }

  private least(most: number, changed: (change: number) => Action): number | null {
    return leastChange(most, this.affordable, (change) => this.replay(changed(change)))
  }

  private replay(instead: Action): Outcome {
    const { scenario, action } = this
    const actions = scenario.actions.map((each) => (each === action ? instead : each)).sort((a, b) => a.at - b.at)
    let refused = false
    const simulation = new Simulation({ ...scenario, actions }, (event) => {
      refused ||= event.event === 'refused' && event.command === instead.command
    })
    simulation.advanceWithinDay(this.until)
    if (refused) return 'refused'
    return simulation.exchange.orders.get(this.trace.order.id)?.status === 'filled' ? 'filled' : 'short'
  }
}

function timesOf(events: readonly MarketEvent[]): Time[] {
  return [...new Set(events.map(({ at }) => at))]
}

export function remediesFor(miss: Miss, trace: Trace, terms: ReferenceData): Remedies {
  const scenario = scenarioFrom(trace.file.recording)
  const action = placing(trace, scenario, miss)
  if (!action) return NONE
  const search = new Search(trace, miss, scenario, action)
  const of = action.command.do === 'amend' ? 'amendment' : 'order'
  const before = search.before()
  const beforePhase = trace.events.some(({ event, at }) => event === 'phase' && at === before)
  return { of, price: search.price(terms), before, beforePhase, from: search.from() }
}

/** Rechecks known remedies with a few replays, while a search takes hundreds. It does not detect new remedies. */
export function remediesStillFill(remedies: Remedies, miss: Miss, trace: Trace, terms: ReferenceData): boolean {
  const scenario = scenarioFrom(trace.file.recording)
  const action = placing(trace, scenario, miss)
  return !action || new Search(trace, miss, scenario, action).confirms(remedies, terms)
}
