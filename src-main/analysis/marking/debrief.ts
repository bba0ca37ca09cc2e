import type { Check, CheckResult, Debrief, FillSummary, Result } from '#shared/market/lesson'
import { averagePrice, formatMoney, NO_MONEY } from '#shared/market/money'
import { totalQty } from '#shared/market/order'
import { asPrice } from '#shared/market/price'
import { after, earliest, MINUTE, type Time } from '#shared/market/time'
import { type ReferenceData, tradeValue } from '#shared/rules/reference-data'
import type { Recording } from '../../history/recording'
import { ActivityReader, type Match, type TraineeAction } from './trainee-activity'

export type Trainee = Pick<Result, 'name' | 'broker'>

/** If a lesson ends this soon after an auction, its fills are taken to depend on that auction. */
const JUST_AFTER: number = 2 * MINUTE

function counts(act: TraineeAction, check: Check, ends: Time): boolean {
  const { expect, code, side, type, lowest, highest, from = act.at, until = ends } = check
  const same =
    act.kind === expect &&
    act.code === (code ?? act.code) &&
    act.side === (side ?? act.side) &&
    act.type === (type ?? act.type)
  const priced =
    (lowest ?? highest) === undefined ||
    (act.price !== null && act.price >= (lowest ?? 0) && act.price <= (highest ?? act.price))
  return same && priced && (expect === 'resting' ? act.at === until : act.at >= from && act.at <= until)
}

/** When the trainee cancelled the order that the check expects to fill, unless they entered another afterwards. */
function withdrawnAt({ code, side }: Check, acts: readonly TraineeAction[]): Time | undefined {
  const last = acts.findLast(
    (act) =>
      (act.kind === 'entered' || act.kind === 'cancelled') &&
      act.code === (code ?? act.code) &&
      act.side === (side ?? act.side),
  )
  return last?.kind === 'cancelled' ? last.at : undefined
}

function judge(
  check: Check,
  acts: readonly TraineeAction[],
  matches: readonly Match[],
  ends: Time,
  now: Time,
): CheckResult {
  const { says, hint, expect, code, least, most, until = ends } = check
  const counted = acts.filter((act) => counts(act, check, ends))
  const found = counted.reduce((sum, { amount }) => sum + amount, 0)
  const excess = most !== null && found > most
  // An excess is shown at the action that caused it. A shortfall is shown at a time when it could still be corrected.
  const inTime = expect === 'resting' ? until : (check.from ?? after(until, -1))
  const when = (excess && counted.at(-1)?.at) || earliest(inTime, now)
  // The match empties the queue, so fills are shown just before it, while the queue is still visible.
  const match = matches.findLast((each) => each.code === (code ?? each.code) && each.at <= when)
  const decided = expect === 'filled' && match && (excess ? match.at === when : when - match.at <= JUST_AFTER)
  const withdrawn = expect === 'filled' && found < least ? withdrawnAt(check, acts) : undefined
  const at = withdrawn ?? (decided ? after(match.at, -1) : when)
  return { says, hint, expect, code, least, most, found, passed: found >= least && !excess, at }
}

function fillSummaries(
  acts: readonly TraineeAction[],
  matches: readonly Match[],
  terms: readonly ReferenceData[],
): FillSummary[] {
  const groups = new Map<
    string,
    { readonly first: TraineeAction; readonly match: Match | undefined; readonly acts: TraineeAction[] }
  >()
  for (const act of acts.filter(({ kind }) => kind === 'filled')) {
    const [match] = matches
      .filter(({ code }) => code === act.code)
      .sort((a, b) => Math.abs(a.at - act.at) - Math.abs(b.at - act.at))
    const key = `${act.code} ${act.side} ${match?.at}`
    const group = groups.get(key) ?? { first: act, match, acts: [] }
    group.acts.push(act)
    groups.set(key, group)
  }
  return Array.from(groups.values(), ({ first: { code, side = 'buy' }, match, acts: filled }) => {
    const fills = filled.map(({ price, amount }) => ({ price: price ?? asPrice(0), qty: amount }))
    const listed = terms.find((each) => each.code === code)
    const saved =
      match &&
      fills.reduce((sum, { price, qty }) => sum.plus(tradeValue(listed, asPrice(match.price - price), qty)), NO_MONEY)
    const gain = saved ? formatMoney(side === 'buy' || saved.isZero() ? saved : saved.negated()) : null
    const auction = match ? { name: match.name, price: match.price } : null
    return { code: code ?? '', side, qty: totalQty(fills), average: averagePrice(fills), auction, gain }
  })
}

/** The score is zero unless a check that requires an action has passed, so doing nothing earns no points. */
function scoreOf(checks: readonly Check[], results: readonly CheckResult[]): number {
  const pointsOf = (some: readonly Check[]): number => some.reduce((sum, { points }) => sum + points, 0)
  const passed = checks.filter((_, index) => results[index]?.passed)
  return passed.some(({ least }) => least > 0) ? Math.floor((100 * pointsOf(passed)) / pointsOf(checks)) : 0
}

/** Uses only the recording, so a journal always gives the same marks. */
export function debriefOf(recording: Recording, trainees: readonly Trainee[]): Debrief {
  const { lesson, end, rules } = recording
  const { checks = [], ends = end } = lesson ?? {}
  const snapshotTimes = checks.flatMap(({ expect, until }) => (expect === 'resting' ? (until ?? ends) : []))
  const { activity, matches } = new ActivityReader(
    recording,
    trainees.map(({ broker }) => broker),
    snapshotTimes,
  )
  const results = trainees.map(({ name, broker }): Result => {
    const { acts = [], mistakes = [] } = activity.get(broker) ?? {}
    const judged = checks.map((check) => judge(check, acts, matches, ends, end))
    return {
      name,
      broker,
      score: lesson ? scoreOf(checks, judged) : null,
      checks: judged,
      fills: fillSummaries(acts, matches, rules.terms),
      mistakes,
    }
  })
  return { words: lesson?.debrief ?? null, results }
}
