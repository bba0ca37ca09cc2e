import type { Explanation } from '#shared/market/explanation'
import type { Recording } from '../session/recording'
import { caseFileOf } from './case-file'
import { remediesFor } from './remedies'
import { Trace } from './trace'

/** `faithful` is false of a day that this release's engine would not play as it was recorded. */
export function explainOrder(recording: Recording, id: string, faithful: boolean = true): Explanation {
  const trace = new Trace(caseFileOf(recording, id))
  const { order: entry, serial } = trace.file
  const { status, filled, qty, enteredAt } = trace.order
  const terms = recording.rules.terms.find(({ code }) => code === entry.code)
  return {
    date: recording.rules.day.date,
    until: recording.end,
    entry,
    enteredAt,
    serial,
    terms,
    outcome: { status, filled, qty },
    story: trace.story,
    misses: trace
      .misses()
      .map((miss) => ({ ...miss, remedies: faithful && terms ? remediesFor(miss, trace, terms) : null })),
  }
}
