import { addDays, type IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { ComparedOrder, OrderOutcome } from '#shared/protocol/replay'
import { partDayOf } from '#shared/rules/calendar'
import type { ReferenceData } from '#shared/rules/reference-data'
import { RULE_CHANGES, type RuleChangeId } from '#shared/rules/rulebook'
import type { Recording } from '../../history/recording'
import { play } from '../../simulation/play'
import type { Scenario } from '../../simulation/scenario'
import { scenarioFrom } from '../../simulation/scenario'
import { cutOffOf, withSameRandomInstants } from './branch'
import { DayResult, outcomeKey } from './differences'
import { withDependencies } from './order-scope'

/** The rules that changed on one date, and the orders whose outcomes they changed. */
export interface RuleEffect {
  /** That date, or `other`. */
  readonly key: string
  readonly changes: readonly RuleChangeId[]
  readonly ids: ReadonlySet<string>
}

/** The instruments of the classes that these changes name, and the CBBCs on them. */
function codesReachedBy(changes: readonly RuleChangeId[], terms: readonly ReferenceData[]): Set<string> {
  const classes = new Set(changes.flatMap((id) => RULE_CHANGES[id].provisions.flatMap((each) => each.classes)))
  const codes = new Set(terms.filter((each) => classes.has(each.class)).map(({ code }) => code))
  for (const { code, call } of terms) if (call && codes.has(call.underlying)) codes.add(code)
  return codes
}

/** The rule changes between the two dates, grouped by date, ordered from the recorded date toward the branch's date. */
function changesBetween(recorded: Recording, branch: Recording): [string, RuleChangeId[]][] {
  const [start, end] = [recorded.rules.day.date, branch.rules.day.date]
  const byDate = new Map<string, RuleChangeId[]>()
  for (const id of Object.keys(RULE_CHANGES) as RuleChangeId[]) {
    const { from } = RULE_CHANGES[id]
    const applies = codesReachedBy([id], branch.rules.terms).size > 0
    if (applies && from <= start !== from <= end) byDate.set(from, [...(byDate.get(from) ?? []), id])
  }
  return start < end ? [...byDate] : [...byDate].reverse()
}

/** The branch with only the orders in these instruments, and in those that they depend on. */
function narrowed(scenario: Scenario, terms: readonly ReferenceData[], wanted: readonly string[]): Scenario {
  const codes = withDependencies(terms, wanted)
  const ids = new Set<string>()
  const actions = scenario.actions.filter(({ command }) => {
    if (!('id' in command)) return true
    if ('code' in command && codes.has(command.code)) ids.add(command.id)
    return ids.has(command.id)
  })
  return { ...scenario, actions }
}

/**
 * Replays the branch's orders under each set of rules between the two dates. A rule change affects those orders in
 * `compared` whose outcome differs before and after it.
 */
export function ruleEffects(recorded: Recording, branch: Recording, compared: readonly ComparedOrder[]): RuleEffect[] {
  const differing = compared.filter((order) => outcomeKey(order.recorded) !== outcomeKey(order.branch))
  const [scenario, cutOff, { terms }] = [scenarioFrom(branch), cutOffOf(branch), branch.rules]
  const ends = new Map<string, string>()

  /** Stores each order's new outcome, and returns the ids whose outcome changed. */
  function moved(orders: readonly ComparedOrder[], endOf: (order: ComparedOrder) => OrderOutcome | null): Set<string> {
    const ids = new Set<string>()
    for (const order of orders) {
      const end = outcomeKey(endOf(order))
      if (ends.get(order.id) !== end) ids.add(order.id)
      ends.set(order.id, end)
    }
    return ids
  }

  function movedOn(
    date: IsoDate,
    orders: readonly ComparedOrder[],
    { overrides }: Day = branch.rules.day,
  ): Set<string> {
    if (orders.length === 0) return new Set()
    const day = { ...branch.rules.day, date, overrides }
    const pins = {
      ...withSameRandomInstants(day, branch.rules).pins,
      ...withSameRandomInstants(day, recorded.rules).pins,
    }
    const part = narrowed(
      scenario,
      terms,
      orders.map(({ code }) => code),
    )
    const result = new DayResult(play({ ...part, day: { ...day, pins }, rules: undefined }, cutOff))
    return moved(orders, ({ id }) => result.outcome(id))
  }

  const { day: start } = recorded.rules
  movedOn(start.date, differing, start)
  const byWeather = partDayOf(start) ? movedOn(start.date, differing) : []
  const later = branch.rules.day.date > start.date
  const effects = changesBetween(recorded, branch).map(([from, changes]) => {
    const reached = codesReachedBy(changes, terms)
    const orders = differing.filter(({ code }) => reached.has(code))
    return { key: from, changes, ids: movedOn(addDays(from as IsoDate, later ? 0 : -1), orders) }
  })
  const rest = new Set([...byWeather, ...moved(differing, (order) => order.branch)])
  return rest.size === 0 ? effects : [...effects, { key: 'other', changes: [], ids: rest }]
}
