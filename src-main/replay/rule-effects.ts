import { isDeepStrictEqual } from 'node:util'
import { addDays, type IsoDate } from '#shared/market/date'
import type { ComparedOrder } from '#shared/protocol/replay'
import { RULE_CHANGES, type RuleChangeId } from '#shared/rules/rulebook'
import { type Recording, scenarioFrom } from '../session/recording'
import { cutOffOf, withSameLuck } from './branch'
import { DayResult, gist } from './differences'
import { play } from './play'

/** The rules that changed on one date, and the orders whose ends they changed. */
export interface RuleEffect {
  /** That date, or `other`. */
  readonly key: string
  readonly changes: readonly RuleChangeId[]
  readonly ids: ReadonlySet<string>
}

/** By date, in the order in which they are met on the way from the recorded day to the branch. */
function changesBetween(recorded: Recording, branch: Recording): [string, RuleChangeId[]][] {
  const [start, end] = [recorded.rules.day.date, branch.rules.day.date]
  const classes = new Set(branch.rules.terms.map((terms) => terms.class))
  const byDate = new Map<string, RuleChangeId[]>()
  for (const id of Object.keys(RULE_CHANGES) as RuleChangeId[]) {
    const { from, provisions } = RULE_CHANGES[id]
    const applies = provisions.some((provision) => provision.classes.some((each) => classes.has(each)))
    if (applies && from <= start !== from <= end) byDate.set(from, [...(byDate.get(from) ?? []), id])
  }
  return start < end ? [...byDate] : [...byDate].reverse()
}

/**
 * Plays the branch's orders under each era between the two dates. A change of rule affects the orders, among those
 * `compared`, that end otherwise on its two sides.
 */
export function ruleEffects(recorded: Recording, branch: Recording, compared: readonly ComparedOrder[]): RuleEffect[] {
  const differing = compared.filter((order) => gist(order.recorded) !== gist(order.branch))
  const [scenario, cutOff] = [scenarioFrom(branch), cutOffOf(branch)]
  function endsOn(date: IsoDate): string[] {
    if (differing.length === 0) return []
    const day = { ...branch.rules.day, date }
    const pins = { ...withSameLuck(day, branch.rules).pins, ...withSameLuck(day, recorded.rules).pins }
    const result = new DayResult(play({ ...scenario, day: { ...day, pins }, rules: undefined }, cutOff))
    return differing.map(({ id }) => gist(result.outcome(id)))
  }

  let ends = endsOn(recorded.rules.day.date)
  function effectOf(key: string, changes: readonly RuleChangeId[], next: string[]): RuleEffect {
    const ids = new Set(differing.filter((_, index) => ends[index] !== next[index]).map(({ id }) => id))
    ends = next
    return { key, changes, ids }
  }

  const later = branch.rules.day.date > recorded.rules.day.date
  const effects = changesBetween(recorded, branch).map(([from, changes]) =>
    effectOf(from, changes, endsOn(addDays(from as IsoDate, later ? 0 : -1))),
  )
  const inBranch = differing.map((order) => gist(order.branch))
  return isDeepStrictEqual(ends, inBranch) ? effects : [...effects, effectOf('other', [], inBranch)]
}
