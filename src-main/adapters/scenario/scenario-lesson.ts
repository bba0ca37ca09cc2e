import { type Check, type Lesson, TRAINEE_ACTION_KINDS } from '#shared/market/lesson'
import { ORDER_SIDES, ORDER_TYPES } from '#shared/market/order'
import type { Action } from '../../history/script'
import type { Scenario } from '../../simulation/scenario'
import { choice, FieldError, fields, listOf, mapping, optional, type Path, type Reader } from '../documents/fields'
import { between, code, price, time, words } from '../documents/values'
import { action } from './scenario-actions'

const amount: Reader<number> = between(0, 1e12)

const checkFields = fields({
  says: words,
  hint: optional(words, null),
  expect: choice(TRAINEE_ACTION_KINDS),
  code: optional(code, undefined),
  side: optional(choice(ORDER_SIDES), undefined),
  type: optional(choice(ORDER_TYPES), undefined),
  lowest: optional(price, undefined),
  highest: optional(price, undefined),
  from: optional(time, undefined),
  until: optional(time, undefined),
  least: optional(amount, null),
  most: optional(amount, null),
  points: optional(between(1, 100), 1),
})

/** With only `most` it sets a bound, and with neither it asks for any at all. */
const check: Reader<Check> = (value, path) => {
  const given = checkFields(value, path)
  const least = given.least ?? (given.most === null ? 1 : 0)
  if (given.most !== null && given.most < least)
    throw new FieldError([...path, 'least'], {
      cause: 'out-of-range',
      field: 'least',
      value: String(least),
      least: 0,
      most: given.most,
    })
  return { ...given, least }
}

/** The solution is the trainee's, so its orders need no broker. */
export function lessonOf(
  value: unknown,
  path: Path,
  { dealer, start }: Pick<Scenario, 'dealer' | 'start'>,
  codes: ReadonlySet<string>,
): Lesson {
  const own: Reader<Action> = (each, at) => {
    const given = mapping(each, at)
    return action(given.do === 'new' ? { broker: dealer, ...given } : given, at)
  }
  const shape = { title: words, briefing: words, instruction: words, debrief: words, ends: time }
  const lesson = fields({ ...shape, checks: listOf(check), solution: optional(listOf(own), []) })(value, path)
  if (lesson.ends <= (start ?? 0)) throw new FieldError([...path, 'ends'], { cause: 'ends-too-soon' })
  if (!lesson.checks.some(({ least }) => least > 0)) throw new FieldError([...path, 'checks'], { cause: 'no-checks' })
  for (const [index, { code: named, from = 0, until = lesson.ends }] of lesson.checks.entries()) {
    const place = [...path, 'checks', index]
    if (named !== undefined && !codes.has(named))
      throw new FieldError([...place, 'code'], { cause: 'unlisted-code', code: named })
    if (until > lesson.ends) throw new FieldError([...place, 'until'], { cause: 'ends-too-soon' })
    if (from > until) throw new FieldError([...place, 'from'], { cause: 'times-reversed' })
  }
  const untimely = lesson.solution.findIndex(({ at }) => at < (start ?? 0) || at > lesson.ends)
  if (untimely >= 0) throw new FieldError([...path, 'solution', untimely, 'at'], { cause: 'outside-lesson' })
  return { ...lesson, solution: [...lesson.solution].sort((a, b) => a.at - b.at) }
}
