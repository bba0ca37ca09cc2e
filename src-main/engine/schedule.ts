import { present } from '#shared/market/assert'
import type { Day } from '#shared/market/day'
import { asTime, earliest, latest, NEVER, type Time } from '#shared/market/time'
import { publicHours } from '#shared/rules/hours'
import { planDay, type Step, type Task, timetableKey } from '#shared/rules/timetable'
import type { Listing } from './listing'
import { fixPosStageOne, fixPosStageTwo, matchPos } from './pre-opening'

const TASKS: Readonly<Record<Task, (listing: Listing) => void>> = {
  'fix-pos-stage-1': fixPosStageOne,
  'fix-pos-stage-2': fixPosStageTwo,
  'match-pos': matchPos,
}

/** Listings that keep the same hours. */
interface Segment {
  readonly listings: Listing[]
  readonly steps: readonly Step[]
  done: number
}

function publish({ listings, steps, done }: Segment): void {
  const hours = publicHours(steps, done)
  for (const listing of listings) listing.hours = hours
}

/** Takes every listing through its day. */
export class Schedule {
  /** When the next step is due. */
  nextAt: Time = NEVER
  private readonly segments: Map<string, Segment> = new Map()

  constructor(listings: Iterable<Listing>, day: Day) {
    for (const listing of listings) {
      const key = timetableKey(listing.terms)
      const segment = this.segments.get(key) ?? { listings: [], steps: planDay(listing.terms, day), done: 0 }
      segment.listings.push(listing)
      this.segments.set(key, segment)
    }
    for (const segment of this.segments.values()) publish(segment)
    this.findNext()
  }

  get lastAt(): Time {
    return latest(...Array.from(this.segments.values(), ({ steps }) => steps.at(-1)?.at ?? asTime(0)))
  }

  /** May be a random instant: for moving the clock, never for showing. */
  nextPhaseAt(listing: Listing): Time {
    const { steps, done } = present(this.segments.get(timetableKey(listing.terms)), "a listing's segment")
    return steps[done]?.at ?? NEVER
  }

  /** Does all that is due at `nextAt`. */
  runNext(): void {
    for (const segment of this.segments.values()) {
      for (let step = segment.steps[segment.done]; step?.at === this.nextAt; step = segment.steps[segment.done]) {
        segment.done++
        publish(segment)
        for (const listing of segment.listings) {
          for (const task of step.tasks) TASKS[task](listing)
          listing.enterPhase(step.phase)
        }
      }
    }
    this.findNext()
  }

  private findNext(): void {
    this.nextAt = earliest(...Array.from(this.segments.values(), ({ steps, done }) => steps[done]?.at ?? NEVER))
  }
}
