import type { PriceSource } from '#shared/market/price-source'
import { after } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { isOffTable } from '../../market-data/adjustment'
import { type Bar, type DayPrices, tickAt } from '../../market-data/day-prices'
import { meaningOf } from '../tables/sheet-layout'
import { type DayRows, type PriceRow, priceReader, volumeIn } from './price-rows'
import { TICK_TYPES, type TickType } from './price-words'

export interface ReadPrices {
  readonly days: readonly DayPrices[]
  readonly notes: readonly Note[]
}

/** Whether the rows give a trade type. In some files the "type" column holds the side, or is empty. */
function hasTypes(days: readonly DayRows[], headed: boolean): boolean {
  const isType = ({ row }: DayRows['rows'][number]): boolean => meaningOf(row.cell('type'), TICK_TYPES) !== null
  return headed && days.some(({ rows }) => rows.some(isType))
}

export function ticksIn(rowsByDay: readonly DayRows[], source: PriceSource, typeHeading: boolean): ReadPrices {
  const [priceOf, typed] = [priceReader(), hasTypes(rowsByDay, typeHeading)]
  const types = new Map<string, TickType | null>([['', 'automatic']])
  const leftOut = { offBook: 0, unknown: 0, example: '' }

  function typeOf(row: PriceRow): TickType | null {
    const cell = typed ? row.cell('type') : ''
    if (!types.has(cell)) types.set(cell, meaningOf(cell, TICK_TYPES))
    return types.get(cell) ?? null
  }

  const days = rowsByDay.map(({ code, date, rows }): DayPrices => {
    const bars: Bar[] = []
    const unknownBefore = leftOut.unknown
    for (const { row, time, resolution } of rows) {
      const from = time ?? row.fail(row.wrong('time', 'time'))
      const [type, volume] = [typeOf(row), volumeIn(row)]
      if (type === null) {
        leftOut.unknown++
        leftOut.example ||= row.cell('type')
      } else if (type === 'off-book') leftOut.offBook++
      else if (volume !== 0)
        bars.push(tickAt({ from, to: after(from, resolution) }, priceOf(row, 'price'), volume, type === 'auction'))
    }
    return {
      source,
      code,
      date,
      previousClose: null,
      bars,
      untyped: !typed,
      incomplete: leftOut.unknown > unknownBefore,
      adjusted: isOffTable(bars, date),
    }
  })

  const notes: (Note | false)[] = [
    !typed && { cause: 'untyped-ticks' },
    leftOut.offBook > 0 && { cause: 'off-book-trades', trades: leftOut.offBook },
    leftOut.unknown > 0 && { cause: 'unknown-trade-types', trades: leftOut.unknown, example: leftOut.example },
  ]
  return { days, notes: notes.filter((note) => note !== false) }
}
