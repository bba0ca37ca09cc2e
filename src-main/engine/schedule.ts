import TinyQueue from 'tinyqueue'
import { assert, present } from '#shared/market/assert'
import type { Day } from '#shared/market/day'
import { asTime, earliest, latest, NEVER, type Time } from '#shared/market/time'
import type { WeatherReport } from '#shared/market/weather'
import type { DayRules } from '#shared/rules/day-rules'
import { type Hours, publicHours } from '#shared/rules/hours'
import type { Plan, Task } from '#shared/rules/plan'
import type { ReferenceData } from '#shared/rules/reference-data'
import { planDay, timetableKey } from '#shared/rules/timetable'
import {
  carryIn,
  closeAtReference,
  endDay,
  fixCasStageTwo,
  fixReference,
  matchCas,
  takeSnapshot,
  takeSpareSnapshot,
} from './closing'
import type { Listing } from './listing'
import { endFuturesDay, fixAfterHoursLimit, fixCopReference, matchCop } from './pre-market'
import { fixPosStageOne, fixPosStageTwo, matchPos } from './pre-opening'

const TASKS: Readonly<Record<Task, (listing: Listing) => void>> = {
  'fix-pos-stage-1': fixPosStageOne,
  'fix-pos-stage-2': fixPosStageTwo,
  'match-pos': matchPos,
  'renew-vcm': ({ vcm }) => vcm.restart(false),
  snapshot: takeSnapshot,
  'spare-snapshot': takeSpareSnapshot,
  'fix-reference': fixReference,
  'carry-in': carryIn,
  'fix-cas-stage-2': fixCasStageTwo,
  'match-cas': matchCas,
  'end-day': endDay,
  'close-at-reference': closeAtReference,
  'match-cop': matchCop,
  'fix-cop-reference': fixCopReference,
  'fix-after-hours-limit': fixAfterHoursLimit,
  'end-futures-day': endFuturesDay,
}

/** Listings that have the same hours. */
interface Segment {
  readonly terms: ReferenceData
  readonly listings: Listing[]
  plan: Plan
  done: number
}

interface TimedTask {
  readonly at: Time
  readonly task: () => void
}

/** Runs the timetable for every listing. */
export class Schedule {
  /** When the next step or task is due. */
  nextAt: Time = NEVER
  /** By `timetableKey`. A new object after every change. */
  hours: Readonly<Record<string, Hours>> = {}
  private readonly day: Day
  private readonly segments: Map<string, Segment> = new Map()
  private readonly tasks: TinyQueue<TimedTask> = new TinyQueue<TimedTask>([], (a, b) => a.at - b.at)

  constructor(listings: Iterable<Listing>, { day, plans }: DayRules) {
    this.day = day
    for (const listing of listings) {
      const { terms } = listing
      const segment = this.segments.get(timetableKey(terms)) ?? {
        terms,
        listings: [],
        plan: present(plans[timetableKey(terms)], "the day's plan"),
        done: 0,
      }
      segment.listings.push(listing)
      this.segments.set(timetableKey(terms), segment)
    }
    for (const segment of this.segments.values()) this.publish(segment)
    this.findNext()
  }

  get lastAt(): Time {
    return latest(...Array.from(this.segments.values(), ({ plan }) => plan.steps.at(-1)?.at ?? asTime(0)))
  }

  /** May be a secret random time. Use it to move the clock, and never show it. */
  nextPhaseAt(listing: Listing): Time {
    const { plan, done } = present(this.segments.get(timetableKey(listing.terms)), "a listing's segment")
    return plan.steps.find(({ phase }, index) => index >= done && phase !== null)?.at ?? NEVER
  }

  addTask(at: Time, task: () => void): void {
    this.tasks.push({ at, task })
    this.findNext()
  }

  replan(weather: readonly WeatherReport[]): void {
    for (const segment of this.segments.values()) {
      const plan = planDay(segment.terms, this.day, weather)
      const lastDone = segment.done - 1
      assert(plan.steps[lastDone]?.at === segment.plan.steps[lastDone]?.at, 'the weather leaves the past alone')
      if (JSON.stringify(plan) === JSON.stringify(segment.plan)) continue
      segment.plan = plan
      this.publish(segment)
      for (const { context, code } of segment.listings) context.emit({ event: 'hours', at: context.now, code })
    }
    this.findNext()
  }

  /** Does all that is due at `nextAt`. */
  runNext(): void {
    const now = this.nextAt
    while (this.tasks.peek()?.at === now) this.tasks.pop()?.task()
    for (const segment of this.segments.values()) {
      const { steps } = segment.plan
      for (let step = steps[segment.done]; step?.at === now; step = steps[segment.done]) {
        segment.done++
        if (step.phase) this.publish(segment)
        for (const listing of segment.listings) {
          for (const task of step.tasks) TASKS[task](listing)
          listing.updatePhase()
        }
      }
    }
    this.findNext()
  }

  private publish({ terms, listings, plan, done }: Segment): void {
    const hours = publicHours(plan, done, terms.market)
    this.hours = { ...this.hours, [timetableKey(terms)]: hours }
    for (const listing of listings) listing.hours = hours
  }

  private findNext(): void {
    const steps = Array.from(this.segments.values(), ({ plan, done }) => plan.steps[done]?.at ?? NEVER)
    this.nextAt = earliest(this.tasks.peek()?.at ?? NEVER, ...steps)
  }
}
