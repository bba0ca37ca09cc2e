import type { Day } from '../market/day'
import type { Contract } from '../market/futures'
import { after, clock, earliest, MINUTE, NEVER, type Period, type Time } from '../market/time'
import type { WeatherReport } from '../market/weather'
import { partDayOf } from './calendar'
import { type FuturesSession, futuresHours } from './futures-hours'
import { type Plan, randomStep, type Step, step, type Task, watchesOf } from './plan'
import { PRODUCT_RULES } from './products'
import type { ReferenceData } from './reference-data'
import { noticeFrom, outlineOf, TYPHOON_NOTICE } from './weather'

function before(time: Time, minutes: number): Time {
  return after(time, -minutes * MINUTE)
}

function preMarket({ from: open, cutOffs }: FuturesSession, terms: ReferenceData, day: Day): Step[] {
  if (!terms.inPos) return []
  const first = step(before(open, 30), 'pre-opening')
  if (terms.rules.preOpening === 'fixed' || day.timetable === 'hkats-classic') {
    return [first, step(before(open, 4), 'pre-open-allocation'), step(before(open, 2), 'open-allocation')]
  }
  return [
    first,
    randomStep(day, { name: cutOffs[0], from: before(open, 6), to: before(open, 5) }, 'pre-open-allocation'),
    randomStep(day, { name: cutOffs[1], from: before(open, 3), to: before(open, 2) }, 'open-allocation'),
  ]
}

/** Trading stops 15 minutes after the signal, or later if the securities' closing auction still takes place. */
function typhoonStop(raised: Time, contract: Contract, terms: ReferenceData, day: Day): Time {
  const kind = day.timetable === 'half' ? 'half' : 'full'
  const securitiesClose = kind === 'half' ? clock(12, 0) : clock(16, 0)
  const graced = terms.rules.extendedFuturesDay && PRODUCT_RULES[contract.product].typhoonGrace.includes(kind)
  const justBefore = raised >= securitiesClose - TYPHOON_NOTICE && raised < securitiesClose
  return noticeFrom(graced && justBefore ? securitiesClose : raised)
}

/** A signal 8 during the day or before the evening session cancels that session. A later signal ends it early. */
function evening(usual: Period | null, dayStart: Time, weather: readonly WeatherReport[]): Period | null {
  const raised =
    weather.find(({ at, signal, state }) => at >= dayStart && signal === 'typhoon-8' && state === 'raised')?.at ?? NEVER
  return usual && raised >= usual.from ? { from: usual.from, to: earliest(usual.to, noticeFrom(raised)) } : null
}

export function planFuturesDay(
  terms: ReferenceData,
  contract: Contract,
  day: Day,
  weather: readonly WeatherReport[],
): Plan {
  const usual = futuresHours(contract, day, terms.rules)
  const [morning, afternoon] = usual.sessions
  if (!morning) return { steps: [], watches: [] }
  const close = (afternoon ?? morning).to
  const start = before(morning.from, terms.inPos ? 30 : 0)
  const stopAfter = (raised: Time): Time | null => {
    const stop = typhoonStop(raised, contract, terms, day)
    return stop < close ? stop : null
  }
  const part = partDayOf(day)
  const outline = outlineOf({ start, sessions: usual.sessions, stopAfter }, weather, part)
  const [first, second] = outline.sessions
  const end = outline.stop ?? (second ?? first)?.to
  if (end === undefined) return { steps: [], watches: [] }

  const steps: Step[] = outline.opensOnTime ? preMarket(morning, terms, day).filter(({ at }) => at <= end) : []
  if (first) steps.push(step(first.from, 'continuous', 'match-cop'))
  if (first && afternoon && (second || outline.stopsAtLunch)) {
    const lunch = [step(first.to, 'lunch', 'renew-vcm', 'fix-cop-reference'), ...preMarket(afternoon, terms, day)]
    steps.push(...lunch.filter(({ at }) => at <= end))
  }
  if (second) steps.push(step(second.from, 'continuous', 'match-cop'))

  const night = part?.stopsAt
    ? null
    : evening(usual.afterHours, outline.opensOnTime ? start : (first?.from ?? end), weather)
  const expiry: Task = contract.lastTradingDay ? 'end-day' : 'end-futures-day'
  const expiresLater = usual.afterHours !== null
  steps.push(step(end, 'closed', expiresLater ? 'end-futures-day' : expiry))
  if (night) steps.push(step(night.from, 'after-hours', 'fix-after-hours-limit'), step(night.to, 'closed', expiry))
  return { steps, watches: watchesOf(outline) }
}
