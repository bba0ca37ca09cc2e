import type { Phase } from '#shared/market/phase'
import { asTime, earliest, latest, MINUTE, type Period, type Time } from '#shared/market/time'
import type { Hours } from '#shared/rules/hours'

/** A phase, with its position and width on the timeline, from 0 to 1. */
export interface Segment extends Period {
  readonly phase: Phase
  readonly left: number
  readonly width: number
}

/** A phase's width grows with the square root of its length, so that a two-minute auction is wide enough to click. */
export function segmentsOf({ spans, current }: Hours, day: Period): Segment[] {
  const begun = spans.slice(0, current + 1)
  const periods = begun
    .map(({ phase, start }, index) => ({
      phase,
      from: latest(start, day.from),
      to: earliest(begun[index + 1]?.start ?? day.to, day.to),
    }))
    .filter(({ from, to }) => to > from)
  const weight = ({ phase, from, to }: (typeof periods)[number]): number =>
    phase === 'closed' || phase === 'lunch' || phase === 'lunch-cancel'
      ? 1.5
      : Math.max(1.5, Math.sqrt((to - from) / MINUTE))
  const total = periods.reduce((sum, period) => sum + weight(period), 0)
  let left = 0
  return periods.map((period) => {
    const segment = { ...period, left, width: weight(period) / total }
    left += segment.width
    return segment
  })
}

export function placeOf(time: Time, segments: readonly Segment[]): number {
  const segment = segments.findLast(({ from }) => from <= time)
  return segment ? segment.left + segment.width * Math.min(1, (time - segment.from) / (segment.to - segment.from)) : 0
}

export function timeAt(place: number, segments: readonly Segment[]): Time | null {
  const segment = segments.findLast(({ left }) => left <= place) ?? segments[0]
  if (!segment) return null
  const share = Math.max(0, Math.min(1, (place - segment.left) / segment.width))
  return asTime(Math.round(segment.from + share * (segment.to - segment.from)))
}
