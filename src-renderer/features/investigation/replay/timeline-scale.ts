import type { Phase } from '#shared/market/phase'
import { asTime, earliest, latest, MINUTE, type Period, type Time } from '#shared/market/time'
import type { Hours } from '#shared/rules/hours'

/** A phase, with where it lies along the line, from 0 to 1. */
export interface Stretch extends Period {
  readonly phase: Phase
  readonly left: number
  readonly width: number
}

/** Room grows with the root of a phase's length, so that two minutes of auction can be aimed at beside hours of trading. */
export function stretchesOf({ spans, current }: Hours, day: Period): Stretch[] {
  const begun = spans.slice(0, current + 1)
  const periods = begun
    .map(({ phase, start }, index) => ({
      phase,
      from: latest(start, day.from),
      to: earliest(begun[index + 1]?.start ?? day.to, day.to),
    }))
    .filter(({ from, to }) => to > from)
  const room = ({ phase, from, to }: (typeof periods)[number]): number =>
    phase === 'closed' || phase === 'lunch' || phase === 'lunch-cancel'
      ? 1.5
      : Math.max(1.5, Math.sqrt((to - from) / MINUTE))
  const total = periods.reduce((sum, period) => sum + room(period), 0)
  let left = 0
  return periods.map((period) => {
    const stretch = { ...period, left, width: room(period) / total }
    left += stretch.width
    return stretch
  })
}

export function placeOf(time: Time, stretches: readonly Stretch[]): number {
  const stretch = stretches.findLast(({ from }) => from <= time)
  return stretch ? stretch.left + stretch.width * Math.min(1, (time - stretch.from) / (stretch.to - stretch.from)) : 0
}

export function timeAt(place: number, stretches: readonly Stretch[]): Time | null {
  const stretch = stretches.findLast(({ left }) => left <= place) ?? stretches[0]
  if (!stretch) return null
  const share = Math.max(0, Math.min(1, (place - stretch.left) / stretch.width))
  return asTime(Math.round(stretch.from + share * (stretch.to - stretch.from)))
}
