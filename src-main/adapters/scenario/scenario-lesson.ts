import { type Check, type Lesson, TRAINEE_ACTION_KINDS } from '#shared/market/lesson'
import { ORDER_SIDES, ORDER_TYPES } from '#shared/market/order'
import type { Scenario } from '../../simulation/scenario'
import { choice, FieldError, fields, listOf, optional, type Path, type Reader, refine } from '../documents/fields'
import { between, code, price, time, words } from '../documents/values'
import { actionReader } from './scenario-actions'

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

/** `least` defaults to 0 if `most` is given, and to 1 if it is not. */
const check: Reader<Check> = refine(checkFields, (given, path) => {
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
})

/** The solution's orders are the trainee's, so their broker defaults to `dealer`. */
export function lessonFields(dealer: string): Reader<Lesson> {
  return fields<Lesson>({
    title: words,
    briefing: words,
    instruction: words,
    debrief: words,
    ends: time,
    checks: listOf(check),
    solution: optional(listOf(actionReader(dealer)), []),
  })
}

export function lessonOf(
  value: unknown,
  path: Path,
  { dealer, start }: Pick<Scenario, 'dealer' | 'start'>,
  codes: ReadonlySet<string>,
): Lesson {
  const lesson = lessonFields(dealer)(value, path)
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
