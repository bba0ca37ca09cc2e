import type { DateAssumption } from '#shared/protocol/replay'
import { partDayOf, partDayOn, timetableOn } from '#shared/rules/calendar'
import { type DayRules, randomSteps } from '#shared/rules/day-rules'
import type { ReferenceData } from '#shared/rules/reference-data'

/** The exchange's lists of who had a closing auction or volatility control are not known for past dates. */
function listAssumptions(recorded: DayRules, branch: DayRules): DateAssumption[] {
  const before = new Map(recorded.terms.map((terms) => [terms.code, terms]))
  const onCasList = branch.terms.filter(
    ({ code, rules }) =>
      rules.closingAuction === 'if-listed' &&
      !before.get(code)?.cas &&
      before.get(code)?.rules.closingAuction !== 'if-listed',
  )
  const underVcm = branch.terms.filter(
    ({ code, rules }) => rules.vcm !== 'none' && rules.vcm !== before.get(code)?.rules.vcm,
  )
  const codesOf = (terms: readonly ReferenceData[], wanted: (each: ReferenceData) => boolean): string[] =>
    terms.filter(wanted).map(({ code }) => code)
  const percents = new Set(underVcm.flatMap(({ vcmPercent }) => vcmPercent ?? []))
  const assumptions = [
    { cause: 'cas-listed', codes: codesOf(onCasList, ({ inCas }) => inCas) },
    { cause: 'cas-unlisted', codes: codesOf(onCasList, ({ inCas }) => !inCas) },
    ...Array.from(percents, (percent) => {
      const codes = codesOf(underVcm, ({ vcmPercent }) => vcmPercent === percent)
      return { cause: 'vcm-covered', percent, codes } as const
    }),
    { cause: 'vcm-uncovered', codes: codesOf(underVcm, ({ vcmPercent }) => vcmPercent === null) },
  ] as const
  return assumptions.filter(({ codes }) => codes.length > 0)
}

export function dateAssumptions(recorded: DayRules, branch: DayRules): DateAssumption[] {
  const { date, timetable, overrides, pins } = branch.day
  const assumptions = listAssumptions(recorded, branch)
  if (timetable !== timetableOn(date)) assumptions.push({ cause: 'timetable-kept', timetable })
  if (partDayOf(recorded.day) || partDayOn(date)) assumptions.push({ cause: 'fair-weather' })
  if (Object.keys(overrides).length > 0) assumptions.push({ cause: 'overrides-kept' })
  if (randomSteps(branch).some(({ window }) => pins[window.name] === undefined))
    assumptions.push({ cause: 'instants-drawn' })
  return [...assumptions, { cause: 'rest-kept' }]
}
