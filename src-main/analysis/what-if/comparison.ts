import type { BranchView, ComparedOrder, DateComparison, Departure, Differences } from '#shared/protocol/replay'
import { FIRST_FOUND } from '#shared/protocol/replay-requests'
import type { Recording } from '../../history/recording'
import { refusalOf } from './branch'
import { dateAssumptions } from './date-assumptions'
import { differencesBetween } from './differences'
import { type RuleEffect, ruleEffects } from './rule-effects'

/** Compares a what-if branch with the recorded day. */
export class Comparison {
  /** The changes, each with its order and its refusal in this branch, if any. */
  readonly departures: readonly Departure[]
  readonly effects: readonly RuleEffect[]
  private readonly differences: Differences
  private readonly dates: DateComparison | undefined

  constructor(
    recorded: Recording,
    branch: Recording,
    /** The changes as the user requested them. */
    readonly requested: readonly Departure[],
  ) {
    const named = requested.flatMap((each) => ('id' in each ? each.id : []))
    this.differences = differencesBetween(recorded, branch, named)
    const { orders } = this.differences
    this.departures = requested.map((departure) => {
      const order = 'id' in departure ? orders.find(({ id }) => id === departure.id) : undefined
      const refusal = 'id' in departure && 'at' in departure ? refusalOf(departure, branch) : undefined
      return {
        ...departure,
        ...(order && { order: { code: order.code, side: order.side } }),
        ...(refusal && { refusal }),
      }
    })
    const [was, is] = [recorded.rules.day.date, branch.rules.day.date]
    this.effects = was === is ? [] : ruleEffects(recorded, branch, orders)
    const rules = this.effects.map(({ key, changes, ids }) => ({ key, changes, orders: ids.size }))
    this.dates =
      was === is ? undefined : { later: is > was, assumptions: dateAssumptions(recorded.rules, branch.rules), rules }
  }

  get view(): Omit<BranchView, 'shown'> {
    const { departures, dates } = this
    const { instruments, orders } = this.differences
    const unlisted = Math.max(0, orders.length - FIRST_FOUND)
    return {
      departures,
      differences: { instruments, orders: orders.slice(0, FIRST_FOUND), unlisted },
      ...(dates && { dates }),
    }
  }

  /** The orders that end differently or that a what-if names. With a `rule` key, only those that the rule affected. */
  orders(rule?: string): readonly ComparedOrder[] {
    const { orders } = this.differences
    const effect = this.effects.find(({ key }) => key === rule)
    return rule === undefined ? orders : orders.filter(({ id }) => effect?.ids.has(id))
  }
}
