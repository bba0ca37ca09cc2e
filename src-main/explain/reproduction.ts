import { isDeepStrictEqual } from 'node:util'
import { after, asTime, latest, SECOND } from '#shared/market/time'
import { objection } from '#shared/protocol/problem'
import { withSameLuck } from '../replay/branch'
import { type Recording, scenarioFrom } from '../session/recording'
import type { Action, Scenario } from '../session/scenario'
import { recordDay } from '../session/simulation'
import { type CaseFile, caseFileOf } from './case-file'
import { Trace } from './trace'

/** In commands replayed. */
const BUDGET: number = 1_000_000
const COMMANDS_PER_SETUP: number = 300

export interface Reproduction {
  readonly scenario: Scenario
  /** No single order can be left out. False if the search stopped short of knowing. */
  readonly minimal: boolean
}

/** What must stay the same: the order's story, and the prices that it missed. Who traded with it may change. */
function essenceOf(file: CaseFile): unknown {
  const { story, chances } = new Trace(file)
  const told = story.map(({ position: _, code: __, ...event }) =>
    event.event === 'trade' ? [event.at, event.price, event.qty] : event.event === 'accepted' ? event.at : event,
  )
  return JSON.parse(
    JSON.stringify([told, chances.map(({ in: where, price, reached }) => [where, price, reached])], withoutAccounts),
  )
}

function withoutAccounts(key: string, value: unknown): unknown {
  return key === 'account' ? undefined : value
}

/** An order goes or stays with its amendments and its cancellation. */
function groupsOf(actions: readonly Action[]): Map<string | Action, Action[]> {
  const groups = new Map<string | Action, Action[]>()
  for (const action of actions) {
    const key = 'id' in action.command ? action.command.id : action
    groups.set(key, [...(groups.get(key) ?? []), action])
  }
  return groups
}

/** Leaves out ever smaller runs of `parts` for as long as the rest `holds`, which is null when time is up. */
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

/** The fewest orders that give one order the same fate, under this release's rules for the date. */
export function reproduce(recording: Recording, id: string): Reproduction {
  const file = caseFileOf(recording, id)
  const { order, story } = new Trace(file)
  const essence = essenceOf(file)
  const { rules } = file.recording
  const whole = {
    ...scenarioFrom(file.recording),
    day: withSameLuck(rules.day, rules),
    rules: undefined,
    lesson: undefined,
  }
  const ended = order.status !== 'open' && order.status !== 'inactive'
  const until = (ended && story.at(-1)?.at) || recording.end
  const actions = whole.actions.filter(({ at }) => at <= until)
  const groups = groupsOf(actions)
  const own = groups.get(id) ?? []
  groups.delete(id)

  let spent = 0
  function scenarioWith(others: readonly (readonly Action[])[]): Scenario {
    const kept = new Set([...own, ...others.flat()])
    return { ...whole, actions: actions.filter((action) => kept.has(action)) }
  }
  function holds(others: readonly (readonly Action[])[]): boolean | null {
    if (spent > BUDGET) return null
    const scenario = scenarioWith(others)
    spent += scenario.actions.length + COMMANDS_PER_SETUP
    return isDeepStrictEqual(essenceOf(caseFileOf(recordDay(scenario, until), id)), essence)
  }

  if (!holds([...groups.values()])) throw objection({ cause: 'cannot-reproduce' })
  const { kept, minimal } = shrink([...groups.values()], holds)
  const start = latest(asTime(0), after(order.enteredAt, -10 * SECOND))
  return { scenario: { ...scenarioWith(kept), dealer: order.broker, start }, minimal }
}
