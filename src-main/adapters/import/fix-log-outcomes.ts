import type { Command } from '#shared/market/commands'
import type { Action } from '../../history/script'
import { play } from '../../simulation/play'
import { type Scenario, withOrders } from '../../simulation/scenario'
import type { FixLog, LoggedAction } from './fix-log'
import type { OrderLog } from './replayable-log'

function bare(actions: readonly LoggedAction[]): Action[] {
  return actions.map(({ at, command }) => ({ at, command }))
}

/**
 * Keeps a request that the gateway refused only if the simulated exchange also refuses it, and so can give the reason.
 * Keeps an unsolicited cancellation only if the simulated exchange has not already cancelled the order.
 */
function asLogged(actions: readonly LoggedAction[], scenario: Scenario): readonly LoggedAction[] {
  if (!actions.some(({ logged }) => logged)) return actions
  const refused = new Set<Command>(play(withOrders(scenario, bare(actions))).refusals.map(({ command }) => command))
  const kept = actions.filter(({ logged, command }) => !logged || refused.has(command) === (logged === 'refused'))
  const entered = new Set(kept.flatMap(({ command }) => (command.do === 'new' ? command.id : [])))
  return kept.filter(({ command }) => 'id' in command && entered.has(command.id))
}

/** A log's actions, with a note wherever playing them does not give what the gateway reported. */
export function reconciled(log: FixLog, scenario: Scenario): OrderLog {
  const kept = new Set(asLogged(log.actions, scenario))
  const [actions, notes] = [bare([...kept]), [...log.notes]]
  const [first, ...more] = log.actions.filter((action) => action.logged === 'refused' && !kept.has(action))
  if (first) notes.push({ cause: 'fix-refused', messages: more.length + 1, line: first.line })

  const played = new Set(actions.flatMap(({ command }) => (command.do === 'new' ? command.id : [])))
  const outcomes = new Map([...log.outcomes].filter(([id]) => played.has(id)))
  if (outcomes.size === 0) return { actions, notes }
  const { orders } = play(withOrders(scenario, actions)).exchange
  const [differing, ...others] = [...outcomes].filter(
    ([id, { filled }]) => (orders.get(id)?.filled ?? filled) !== filled,
  )
  if (differing)
    notes.push({ cause: 'fix-differs', orders: others.length + 1, id: differing[0], filled: differing[1].filled ?? 0 })
  return { actions, notes, outcomes }
}
