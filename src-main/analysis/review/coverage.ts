import { after, MINUTE, type Period } from '#shared/market/time'
import type { Certainty } from '#shared/protocol/order-review'
import { type DayPrices, isDaily } from '../../market-data/day-prices'
import type { TradingDay } from './trading-day'

/**
 * A gap is treated as missing rows if it is longer than `MIN_GAP` and than `USUAL_GAPS` times the file's average gap.
 */
const MIN_GAP: number = 5 * MINUTE
const USUAL_GAPS = { inside: 30, atEdge: 5 } as const
/** A file that starts or ends this close to the open or the close counts as complete at that end. */
const EDGE_GRACE: number = MINUTE

interface Gap extends Period {
  /** How sure it is that nothing traded in it. */
  readonly quiet: Certainty
}

function gapsIn({ bars, complete }: DayPrices, day: TradingDay): Gap[] {
  const { from: open, to: close } = day.continuous
  if (complete) {
    return [
      { from: open, to: complete.from, quiet: 'unknown' },
      { from: complete.to, to: close, quiet: 'unknown' },
    ]
  }
  const [first, last] = [bars[0], bars.at(-1)]
  if (!first || !last) return [{ ...day.continuous, quiet: 'unknown' }]
  const usual = day.tradingTimeIn({ from: first.from, to: last.to }) / bars.length
  const isLong = (gap: Period, times: number): boolean => day.tradingTimeIn(gap) > Math.max(MIN_GAP, times * usual)
  const edges = [
    { from: open, to: first.from },
    { from: last.to, to: close },
  ].filter((edge) => day.tradingTimeIn(edge) > EDGE_GRACE)
  const gaps = edges.map((edge): Gap => ({ ...edge, quiet: isLong(edge, USUAL_GAPS.atEdge) ? 'unknown' : 'inferred' }))
  for (const [index, { to: from }] of bars.entries()) {
    const to = bars[index + 1]?.from ?? from
    if (to > after(from, MIN_GAP) && isLong({ from, to }, USUAL_GAPS.inside)) gaps.push({ from, to, quiet: 'unknown' })
  }
  return gaps
}

/**
 * How certain it is that a source has every trade of a period. A download often covers only part of a day, and missing
 * rows must not be read as "nothing traded".
 */
export function coverageOf(prices: DayPrices, day: TradingDay): (period: Period) => Certainty {
  const gaps = isDaily(prices) ? [] : gapsIn(prices, day).filter((gap) => day.tradingTimeIn(gap) > 0)
  return ({ from, to }) => {
    const met = gaps.filter((gap) => gap.from < to && gap.to > from)
    return met.length === 0 && !prices.incomplete
      ? 'certain'
      : met.some(({ quiet }) => quiet === 'unknown')
        ? 'unknown'
        : 'inferred'
  }
}
