import { isTrading } from '#shared/market/phase'
import { asTime, MINUTE, type Time } from '#shared/market/time'
import type { Hours } from '#shared/rules/hours'

/** The minimum length of the axis, so that a few early candles are not stretched across the chart. */
export const MIN_MINUTES: number = 45

function tradingMinutes({ spans }: Pick<Hours, 'spans'>): Time[] {
  return spans.flatMap(({ phase, start }, index) => {
    const [from, to] = [start - (start % MINUTE), spans[index + 1]?.start ?? start]
    const length = isTrading(phase) ? Math.ceil((to - from) / MINUTE) : 0
    return Array.from({ length }, (_, minute) => asTime(from + minute * MINUTE))
  })
}

/** A price chart's time axis: every minute of trading up to `now`, traded in or not, and any other that has a candle. */
export function chartMinutes(
  hours: Pick<Hours, 'spans'>,
  candles: readonly { readonly at: Time }[],
  now: Time,
): Time[] {
  const minutes = [...new Set([...tradingMinutes(hours), ...candles.map(({ at }) => at)])].sort((a, b) => a - b)
  const last = Math.max(now, candles.at(-1)?.at ?? now)
  return minutes.filter((at, index) => at <= last || index < MIN_MINUTES)
}
