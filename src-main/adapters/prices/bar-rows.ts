import { addDays, utcMidnight } from '#shared/market/date'
import { greatestDivisor } from '#shared/market/divisor'
import { asPrice, PRICE_SCALE } from '#shared/market/price'
import { after, asTime, clock, DAY, MINUTE, type Period, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { nearestTradingDay } from '#shared/rules/calendar'
import { rulesOn } from '#shared/rules/rulebook'
import { MARKET_OPEN } from '#shared/rules/securities-day'
import { isMostly, isOffTable } from '../../market-data/adjustment'
import { type Bar, type DayPrices, hasTrades } from '../../market-data/day-prices'
import { type DayRows, isBlank, type PriceRow, priceReader, type TimedRow, volumeIn } from './price-rows'
import type { ReadPrices } from './tick-rows'

type PriceOf = ReturnType<typeof priceReader>

export const WHOLE_DAY: Period = { from: asTime(0), to: asTime(DAY) }
const NOON: Time = clock(12, 0)
/** Adjusted prices can be on the spread table by chance, so this many later days are checked too. */
const LATER_DAYS: number = 5
/** A bar's turnover may be rounded, or hold a trade made away from the book. */
const TURNOVER_TOLERANCE: number = 0.001

function barIn(row: PriceRow, period: Period, priceOf: PriceOf): Bar {
  const [open, high, low, close] = [
    priceOf(row, 'open'),
    priceOf(row, 'high'),
    priceOf(row, 'low'),
    priceOf(row, 'close'),
  ]
  if (high < low) row.fail({ cause: 'impossible-range', high, low })
  const volume = volumeIn(row)
  // A closing price is not always a trade, and can lie outside the traded range.
  const range = { high: asPrice(Math.max(high, open, close)), low: asPrice(Math.min(low, open, close)) }
  // If the price moved, something traded, so a zero volume means "unknown".
  return { ...period, open, ...range, close, volume: volume === 0 && high > low ? null : volume }
}

function previousCloseIn(row: PriceRow | undefined, priceOf: PriceOf): DayPrices['previousClose'] {
  return !row || isBlank(row, 'previousClose') || !Number(row.number('previousClose') ?? 1)
    ? null
    : priceOf(row, 'previousClose')
}

/** Vendors adjust prices and leave the turnover as it was. */
function turnoverDisagrees(rows: readonly TimedRow[], bars: readonly Bar[]): boolean {
  const outside = bars.flatMap(({ volume, low, high }, index) => {
    const average = (Number(rows[index]?.row.number('turnover')) * PRICE_SCALE) / (volume || Number.NaN)
    // An average far from the price means that the turnover is in thousands or the volume is in lots.
    const comparable = average > low / 20 && average < high * 20
    return comparable ? [average < low * (1 - TURNOVER_TOLERANCE) || average > high * (1 + TURNOVER_TOLERANCE)] : []
  })
  return outside.length > LATER_DAYS && isMostly(outside, 0.5)
}

/**
 * The bar length. A quiet stock has no bar for most minutes, so the shortest gap is used only if most gaps equal it.
 */
function intervalOf(days: readonly DayRows[]): number {
  const gaps = days.flatMap(({ rows }) =>
    rows.slice(1).map(({ time }, index) => (time ?? 0) - (rows[index]?.time ?? 0)),
  )
  const shortest = gaps.reduce((least, gap) => (gap > 0 ? Math.min(least, gap) : least), DAY)
  const regular =
    gaps.length > 1 &&
    isMostly(
      gaps.map((gap) => gap === shortest),
      0.5,
    )
  return regular ? shortest : greatestDivisor(gaps.reduce(greatestDivisor, 0), MINUTE)
}

type Stamping = 'start' | 'end' | 'unknown'

/** Vendors stamp a bar with its start or with its end. No bar starts at noon, and none ends as a session opens. */
function stampingOf(days: readonly DayRows[], heading: string, priceOf: PriceOf): Stamping {
  let stamping: Stamping = heading === 'time_key' ? 'end' : 'unknown'
  for (const { date, rows } of days) {
    const { afternoonStart } = rulesOn(date, 'equity')
    for (const { row, time } of rows) {
      const opens =
        time === afternoonStart
          ? volumeIn(row) !== 0
          : time === MARKET_OPEN && priceOf(row, 'high') > priceOf(row, 'low')
      if (opens && heading !== 'time_key') return 'start'
      if (time === NOON) stamping = 'end'
    }
  }
  return stamping
}

function periodAt(time: Time, interval: number, stamping: Stamping): Period {
  return {
    from: stamping === 'start' ? time : after(time, -interval),
    to: stamping === 'end' ? time : after(time, interval),
  }
}

function intradayBars(rowsByDay: readonly DayRows[], name: string, heading: string): ReadPrices {
  const priceOf = priceReader()
  const [interval, stamping] = [intervalOf(rowsByDay), stampingOf(rowsByDay, heading, priceOf)]
  const days = rowsByDay.map(({ code, date, rows }): DayPrices => {
    const bars = rows.map(({ row, time }) =>
      barIn(row, periodAt(time ?? row.fail(row.wrong('time', 'time')), interval, stamping), priceOf),
    )
    const adjusted = isOffTable(bars.filter(hasTrades), date) || turnoverDisagrees(rows, bars)
    // Futu's last_close is the bar before, so it is the previous close only in the first bar of the day.
    const first = rows[0] && (rows[0].time ?? 0) <= MARKET_OPEN + interval ? rows[0].row : undefined
    return {
      source: { name, kind: 'bars' },
      code,
      date,
      previousClose: previousCloseIn(first, priceOf),
      bars,
      adjusted,
      endStamped: stamping === 'end',
    }
  })
  return { days, notes: stamping === 'unknown' ? [{ cause: 'bar-times-unclear' }] : [] }
}

/** Weekly and monthly prices look just like daily ones. */
function isLongerThanDaily(days: readonly DayRows[]): boolean {
  const dates = [...new Set(days.map(({ date }) => utcMidnight(date) / DAY))]
  const gaps = dates.slice(1).map((date, index) => date - (dates[index] ?? 0))
  return (
    gaps.length >= LATER_DAYS &&
    (isMostly(
      gaps.map((gap) => gap === 7),
      0.6,
    ) ||
      isMostly(
        gaps.map((gap) => gap >= 28 && gap <= 31),
        0.6,
      ))
  )
}

function dailyBars(rowsByDay: readonly DayRows[], name: string): ReadPrices {
  const priceOf = priceReader()
  const byCode = new Map<string, DayPrices[]>()
  for (const { code, date, rows } of rowsByDay) {
    const [first, ...repeats] = rows.map(({ row }) => ({ row, bar: barIn(row, WHOLE_DAY, priceOf) }))
    if (!first) continue
    if (isLongerThanDaily(byCode.size === 0 ? rowsByDay : [])) first.row.fail({ cause: 'not-daily-prices' })
    repeats.find(({ bar }) => bar.close !== first.bar.close)?.row.fail({ cause: 'repeated-day', code, date })
    const earlier = byCode.get(code) ?? []
    const previous = earlier.at(-1)
    const lastClose = previous?.date === nearestTradingDay(addDays(date, -1), -1) ? previous.bars[0]?.close : null
    const previousClose = previousCloseIn(first.row, priceOf) ?? lastClose ?? null
    earlier.push({ source: { name, kind: 'daily' }, code, date, previousClose, bars: [first.bar] })
    byCode.set(code, earlier)
  }
  const days = [...byCode.values()].flatMap((history) => {
    const offTable = history.map(({ bars, date }) => isOffTable(bars.filter(hasTrades), date))
    return history.map((day, index) => ({
      ...day,
      adjusted: offTable[index] || offTable.slice(index + 1, index + 1 + LATER_DAYS).filter(Boolean).length > 1,
    }))
  })
  return { days, notes: [] }
}

function isDailyFile(days: readonly DayRows[]): boolean {
  const untimed = days.every(({ rows }) => rows.every(({ time }) => !time))
  const dates = new Set(days.map(({ date }) => date))
  return untimed || (dates.size > 1 && days.every(({ rows }) => rows.length === 1))
}

/** `heading` is the heading of the time column. */
export function barsIn(rowsByDay: readonly DayRows[], name: string, heading: string): ReadPrices {
  const read = isDailyFile(rowsByDay) ? dailyBars(rowsByDay, name) : intradayBars(rowsByDay, name, heading)
  const empty = read.days.reduce((sum, { bars }) => sum + bars.filter((bar) => !hasTrades(bar)).length, 0)
  const notes: Note[] = empty > 0 ? [{ cause: 'empty-bars', bars: empty }] : []
  return { days: read.days, notes: [...read.notes, ...notes] }
}
