import type { Carry, NewOrder } from '#shared/market/commands'
import type { IsoDate } from '#shared/market/date'
import type { Miss, Remedies, StoryEvent } from '#shared/market/explanation'
import { InputError } from '#shared/protocol/problem'
import type { Terms } from '#shared/rules/terms'
import type { Order } from '../engine/order'
import type { Scenario } from '../session/scenario'
import { remediesFor } from './remedies'
import { Trace } from './trace'

export interface Explanation {
  readonly date: IsoDate
  readonly entry: NewOrder | Carry
  /** Missing if the order names nothing that is listed. */
  readonly terms: Terms | undefined
  /** As it ended. */
  readonly order: Order
  readonly story: readonly StoryEvent[]
  readonly misses: readonly (Miss & { readonly remedies: Remedies })[]
  /** Simulated traders answer a changed order differently, so a remedy holds for this seed only. */
  readonly withCrowd: boolean
}

/** What became of one of the scenario's orders, and why. */
export function explainOrder(scenario: Scenario, id: string): Explanation {
  const entries = scenario.actions
    .map(({ command }) => command)
    .filter((command) => command.do === 'new' || command.do === 'carry')
  const entry = entries.find((each) => each.id === id)
  const trace = entry && new Trace(scenario, id, entry.code)
  if (!entry || !trace?.order) throw new InputError({ file: null, line: null, problem: { cause: 'no-such-order', id } })
  return {
    date: scenario.day.date,
    entry,
    terms: trace.simulation.exchange.listings.get(entry.code)?.terms,
    order: trace.order,
    story: trace.story,
    misses: trace.misses.map((miss) => ({ ...miss, remedies: remediesFor(miss, trace) })),
    withCrowd: scenario.crowd !== null,
  }
}
