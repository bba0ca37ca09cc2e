import { isDeepStrictEqual } from 'node:util'
import type { Day } from '#shared/market/day'
import { after, asTime, latest, SECOND, type Time } from '#shared/market/time'
import type { Miss, Remedies } from '#shared/protocol/explanation'
import { inputError } from '#shared/protocol/problem'
import { checkTradingDay, nearestTradingDay } from '#shared/rules/calendar'
import type { Recording } from '../../history/recording'
import type { Action } from '../../history/script'
import type { Scenario } from '../../simulation/scenario'
import { scenarioFrom } from '../../simulation/scenario'
import { recordDay } from '../../simulation/simulation'
import { withSameRandomInstants } from '../what-if/branch'
import { orderScopeOf } from '../what-if/order-scope'
import { remediesFor, remediesStillFill } from './remedies'
import { Trace } from './trace'

/** Measured in replayed commands. */
const BUDGET: number = 1_000_000
const COMMANDS_PER_SETUP: number = 300
const COMMANDS_PER_SEARCH: number = 50_000

export interface Reproduction {
  readonly scenario: Scenario
  /** True if no single order can be removed. False if the search ran out of budget before it could tell. */
  readonly minimal: boolean
}

/**
 * The facts that a reproduction must keep: the order's events and misses, with the matched quantity and the orders
 * ahead. The counterparties may change.
 */
function factsOf({ story }: Trace, misses: readonly Miss[]): unknown {
  const events = story.map(({ position: _, code: __, ...event }) =>
    event.event === 'trade' ? [event.at, event.price, event.qty] : event.event === 'accepted' ? event.at : event,
  )
  // The explanation gives no time for a wait in which nothing traded, so that time is not compared.
  const missed = misses.map((miss) => (miss.in === 'continuous' && !miss.reached ? { ...miss, at: null } : miss))
  return JSON.parse(JSON.stringify([events, missed], withoutAccounts))
}

/** The same facts without the orders ahead, which are slow to compute. */
function outlineOf(trace: Trace): unknown {
  return factsOf(
    trace,
    trace.chances.map(({ event: _, ...miss }) => miss),
  )
}

/** Scenario files have no accounts, so fields that depend on accounts are not compared. */
function withoutAccounts(key: string, value: unknown): unknown {
  return key === 'account' || key === 'identifying' ? undefined : value
}

/** Groups each order with its amendments and cancellation, so that they are kept or removed together. */
function groupsOf(actions: readonly Action[]): Map<string | Action, Action[]> {
  const groups = new Map<string | Action, Action[]>()
  for (const action of actions) {
    const key = 'id' in action.command ? action.command.id : action
    groups.set(key, [...(groups.get(key) ?? []), action])
  }
  return groups
}

/**
 * Delta debugging: removes smaller and smaller runs of `parts` while `holds` stays true. `holds` returns null when the
 * budget is spent.
 */
function shrink<T>(
  parts: readonly T[],
  holds: (kept: readonly T[]) => boolean | null,
): { kept: readonly T[]; minimal: boolean } {
  let kept = parts
  for (let run = parts.length; run > 0; ) {
    const before = kept.length
    for (let from = 0; from < kept.length; ) {
      const rest = [...kept.slice(0, from), ...kept.slice(from + run)]
      const held = holds(rest)
      if (held === null) return { kept, minimal: false }
      if (held) kept = rest
      else from += run
    }
    run = run > 1 ? Math.ceil(Math.min(run, kept.length) / 2) : Number(kept.length < before)
  }
  return { kept, minimal: true }
}

/** Checks whether a reduced scenario gives one order the same explanation as the recorded day. */
class Comparison {
  /** In commands replayed. */
  spent: number = 0
  private readonly outline: unknown
  private readonly facts: unknown
  private readonly remedies: readonly Remedies[]

  constructor(
    private readonly original: Trace,
    private readonly until: Time,
  ) {
    const misses = original.misses()
    this.outline = outlineOf(original)
    this.facts = factsOf(original, misses)
    this.remedies = this.remediesIn(original, misses)
  }

  /** `quick` only rechecks the recorded day's remedies. `full` searches for remedies again. */
  agrees(scenario: Scenario, depth: 'quick' | 'full'): boolean {
    const cost = scenario.actions.length + COMMANDS_PER_SETUP
    this.spent += cost
    const trace = new Trace(orderScopeOf(recordDay(scenario, this.until), this.original.order.id))
    // Reading the queues takes another pass through the day, which most tries do not need.
    if (!isDeepStrictEqual(outlineOf(trace), this.outline)) return false
    const misses = trace.misses()
    if (!isDeepStrictEqual(factsOf(trace, misses), this.facts)) return false
    const { terms } = trace
    const stillFill = (miss: Miss, index: number): boolean => {
      const remedies = this.remedies[index]
      return !terms || !remedies || remediesStillFill(remedies, miss, trace, terms)
    }
    this.spent += cost * misses.length
    if (!misses.every(stillFill)) return false
    if (depth === 'quick') return true
    this.spent += COMMANDS_PER_SEARCH * misses.length
    return isDeepStrictEqual(this.remediesIn(trace, misses), this.remedies)
  }

  private remediesIn(trace: Trace, misses: readonly Miss[]): Remedies[] {
    const { terms } = trace
    return terms ? misses.map((miss) => remediesFor(miss, trace, terms)) : []
  }
}

type Group = readonly Action[]

function fewestOf(
  groups: readonly Group[],
  comparison: Comparison,
  scenarioWith: (groups: readonly Group[]) => Scenario,
): { kept: readonly Group[]; minimal: boolean } {
  const holds = (kept: readonly Group[], depth: 'quick' | 'full'): boolean | null =>
    comparison.spent > BUDGET ? null : comparison.agrees(scenarioWith(kept), depth)
  const quick = shrink(groups, (kept) => holds(kept, 'quick'))
  if (comparison.agrees(scenarioWith(quick.kept), 'full')) return quick

  // The quick pass removed orders that were blocking a remedy, so some of them must be put back.
  if (!comparison.agrees(scenarioWith(groups), 'full')) throw inputError({ cause: 'cannot-reproduce' })
  comparison.spent /= 2
  const needed = new Set(quick.kept)
  const leftOut = groups.filter((group) => !needed.has(group))
  const { kept } = shrink(leftOut, (more) => holds([...needed, ...more], 'full'))
  return shrink([...needed, ...kept], (rest) => holds(rest, 'full'))
}

/** A what-if may take the rules of a date on which the market was closed, but a scenario file may not. */
function tradingDayFor(day: Day): Day {
  return checkTradingDay(day.date, day.timetable) ? { ...day, date: nearestTradingDay(day.date, -1) } : day
}

/**
 * The smallest scenario that gives one order the same result for the same reasons, under this release's rules for the
 * date.
 */
export function reproduce(recording: Recording, id: string): Reproduction {
  const file = orderScopeOf(recording, id)
  const trace = new Trace(file)
  const { order, story, chances } = trace
  const { rules } = file.recording
  const whole = {
    ...scenarioFrom(file.recording),
    day: withSameRandomInstants(tradingDayFor(rules.day), rules),
    rules: undefined,
    lesson: undefined,
  }
  // If the order never entered the book, its remedies depend on the rest of the day, so the whole day is kept.
  const settled = order.status !== 'open' && order.status !== 'inactive' && chances[0]?.in !== 'arrival'
  const until = (settled && story.at(-1)?.at) || recording.end
  const actions = whole.actions.filter(({ at }) => at <= until)
  const groups = groupsOf(actions)
  const own = groups.get(id) ?? []
  groups.delete(id)

  function scenarioWith(others: readonly Group[]): Scenario {
    const kept = new Set([...own, ...others.flat()])
    return { ...whole, actions: actions.filter((action) => kept.has(action)) }
  }

  const [others, comparison] = [[...groups.values()], new Comparison(trace, until)]
  if (!comparison.agrees(scenarioWith(others), 'quick')) throw inputError({ cause: 'cannot-reproduce' })
  const { kept, minimal } = fewestOf(others, comparison, scenarioWith)
  const start = latest(asTime(0), after(order.enteredAt, -10 * SECOND))
  return { scenario: { ...scenarioWith(kept), dealer: order.broker, start }, minimal }
}
