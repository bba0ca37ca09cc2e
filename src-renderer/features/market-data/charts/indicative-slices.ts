import { after, asTime, type Period, type Time } from '#shared/market/time'
import { INDICATIVE_SLICE, type IndicativePoint } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { auctionIn } from '#shared/rules/permissions'

/** The current or most recent auction. If it has not ended, the period runs to its latest possible end. */
export function auctionPeriod({ spans, current }: Hours): Period | null {
  const collects = (index: number): boolean => auctionIn(spans[index]?.phase ?? 'closed') !== null
  let first = current
  while (first > 0 && !collects(first)) first--
  let last = first
  while (collects(first - 1)) first--
  while (collects(last + 1)) last++
  const [start, end] = [spans[first], spans[last + 1]]
  return start && end && collects(first) ? { from: start.start, to: end.start } : null
}

/** The chart spaces its points evenly, so a linear time axis needs a point for every slice up to now. */
export function evenSlices(points: readonly IndicativePoint[], { from, to }: Period, now: Time): IndicativePoint[] {
  const changes = new Map(points.map((point) => [point.at, point]))
  const slices: IndicativePoint[] = []
  let held: Omit<IndicativePoint, 'at'> = { price: null, qty: 0 }
  for (let at = asTime(from - (from % INDICATIVE_SLICE)); at <= Math.min(to, now); at = after(at, INDICATIVE_SLICE)) {
    held = changes.get(at) ?? held
    slices.push({ ...held, at })
  }
  return slices
}
