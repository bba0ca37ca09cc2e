import { type IsoDate, isWeekend } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import { clock, DAY, type Period } from '#shared/market/time'
import { ACCOUNT_ZONES, type AccountZone } from '#shared/protocol/broker-layout'
import type { LogOptions } from '#shared/protocol/log-request'
import type { Note } from '#shared/protocol/note'
import type { DateOrder, LogColumn } from '#shared/protocol/order-log'
import { InputError, type Problem } from '#shared/protocol/problem'
import type { SheetRow } from '../tables/sheet-layout'
import type { LogSheet } from './log-sheet'
import { type LogTitle, titleOf } from './log-title'
import { isSecurity } from './order-day'
import { isNothing } from './order-sheet'
import { UNCLEAR_ZONE, type Zone, zoneOf } from './time-zones'
import { inHongKong, type Timestamp, type WrittenTimestamp, writtenTimestamp } from './timestamp'
import { dateOrdersOf, meaningsOf, type WrittenDate } from './written-date'

export type LogRow = SheetRow<LogColumn>

const DATED: readonly LogColumn[] = ['date', 'time', 'receivedTime', 'fillTime', 'cancelTime', 'updatedTime']
/** When a stock can trade, with one extra minute for clock error. */
const TRADING_HOURS: readonly Period[] = [
  { from: clock(9, 19), to: clock(12, 11) },
  { from: clock(12, 59), to: clock(16, 11) },
]

function couldTrade(stamp: Timestamp | null): boolean {
  const { date = null, time = null } = stamp ?? {}
  if (date === null || time === null) return true
  return !isWeekend(date) && TRADING_HOURS.some(({ from, to }) => time >= from && time < to)
}

/** The problem with an unreadable time. If only the zone is unknown, the problem names the zone. */
function unreadable(row: LogRow, column: LogColumn): Problem {
  const [, rest = '', zone] = /^(.*\S)[\s(]+([A-Z]{2,5})\)?$/.exec(row.cell(column)) ?? []
  if (zone && !/^[AP]M$/.test(zone) && (writtenTimestamp(rest)?.time ?? null) !== null)
    return { cause: 'unknown-zone', zone }
  return row.wrong(column, column === 'date' ? 'date' : 'time')
}

/** Converts a log's dates and times to Hong Kong time. Other rows are used to resolve an ambiguous cell. */
export class LogClock {
  /** True if any date was ambiguous, even if it was then resolved. */
  sawAmbiguous: boolean = false
  private orders: readonly DateOrder[] | null = null
  /** For a log with no time zone: the zones in which all its trades fall in trading hours. */
  private readonly possibleZones: readonly AccountZone[] | null = null
  private readonly zones: Map<LogColumn, Zone | null> = new Map()
  /** The parts of the title that are used. */
  private readonly title: LogTitle

  constructor(
    private readonly rows: readonly LogRow[],
    { layout, broker, table }: LogSheet,
    private readonly options: LogOptions & { readonly date?: IsoDate },
  ) {
    const title = titleOf(layout.above)
    const isDated = (row: LogRow): boolean => DATED.some((column) => writtenTimestamp(row.cell(column))?.date)
    this.title = {
      date: title.date && !rows.some(isDated) ? title.date : null,
      zone: options.timeZone ? null : title.zone,
    }
    const { date, zone } = this.title
    if (zone?.zone === null) throw table.fault(zone.line, { cause: 'unknown-zone', zone: zone.name })
    if (date && options.date && !Object.values(date.written.readings).includes(options.date))
      throw table.fault(date.line, { cause: 'title-date-differs', written: date.written.text, date: options.date })
    for (const column of DATED) {
      const named = /\((.*)\)/.exec(layout.headings[layout.columns.indexOf(column)] ?? '')?.[1]
      const unclear = options.timeZone ? undefined : UNCLEAR_ZONE.exec(named ?? '')?.[0]
      if (unclear) throw table.fault(layout.headingLine, { cause: 'unknown-zone', zone: unclear })
      this.zones.set(column, zoneOf(named ?? '') ?? options.timeZone ?? zone?.zone ?? null)
    }
    if (broker?.zoneUnknown && !options.timeZone && !zone) this.possibleZones = this.zonesThatFit()
  }

  get notes(): Note[] {
    const zones = this.possibleZones
    const { date, zone } = this.title
    const notes: Note[] = []
    if (date) notes.push({ cause: 'title-date', line: date.line, written: date.written.text })
    if (zone) notes.push({ cause: 'title-zone', line: zone.line, zone: zone.name })
    if (!zones) return notes
    const [first, ...others] = zones
    return [
      ...notes,
      first && others.length === 0 ? { cause: 'zone-inferred', zone: first } : { cause: 'zone-unknown' },
    ]
  }

  /** Null for an empty cell. A time without a date is of the row's date. */
  read(row: LogRow, column: LogColumn): Timestamp | null {
    const written = this.written(row, column)
    const titled = this.title.date?.written
    if (!written)
      return column === 'date' && titled ? { date: this.settled(row, titled), time: null, resolution: DAY } : null
    // Only the futures after-hours session has times past 24:00.
    if ((written.time ?? 0) >= DAY && isSecurity(vendorCode(row.cell('code')))) row.fail(row.wrong(column, 'time'))
    const dated = written.date ?? this.written(row, 'date')?.date ?? titled
    const local = { date: dated ? this.settled(row, dated) : null, time: written.time, resolution: written.resolution }
    if (column === 'date') return local
    const zone = written.zone ?? this.zones.get(column) ?? null
    if (zone === null && this.possibleZones) return this.inAnyOf(this.possibleZones, local)
    // The zone's offset needs a date, so use the requested date for the conversion.
    const converted = inHongKong(local, zone) ?? inHongKong({ ...local, date: this.options.date ?? null }, zone)
    return converted ?? row.fail(row.wrong(column, 'time'))
  }

  /** Null if the cell is empty or cannot be read. */
  dateIn(row: LogRow, column: LogColumn): IsoDate | null {
    try {
      return this.read(row, column)?.date ?? null
    } catch (error) {
      if (error instanceof InputError) return null
      throw error
    }
  }

  private written(row: LogRow, column: LogColumn): WrittenTimestamp | null {
    const cell = row.cell(column)
    // Some APIs write 0 for "no time".
    if (isNothing(cell) || cell === '0') return null
    const written = writtenTimestamp(cell)
    const lacking = column === 'date' ? !written?.date : !written
    return lacking ? row.fail(unreadable(row, column)) : written
  }

  private settled(row: LogRow, date: WrittenDate): IsoDate {
    if (date.only) return date.only
    this.sawAmbiguous = true
    const { dateOrder, date: wanted } = this.options
    this.orders ??= dateOrder ? [dateOrder] : dateOrdersOf(this.numericDates(), wanted)
    const [first, ...others] = meaningsOf(date, this.orders)
    // If no reading is the requested day, the row is left out anyway, so the ambiguity does not matter.
    const elsewhere = wanted !== undefined && first !== wanted && !others.includes(wanted)
    if (first && (others.length === 0 || elsewhere)) return first
    const readings = first ? [first, ...others] : [...new Set(Object.values(date.readings))]
    return row.fail({ cause: 'ambiguous-date', written: date.text, readings })
  }

  private numericDates(): WrittenDate[] {
    const dates = new Set<WrittenDate>()
    for (const row of this.rows) {
      for (const column of DATED) {
        const date = row.cell(column) === '' ? null : writtenTimestamp(row.cell(column))?.date
        if (date) dates.add(date)
      }
    }
    return this.title.date ? [this.title.date.written] : [...dates]
  }

  private zonesThatFit(): readonly AccountZone[] | null {
    const stamps = this.rows.flatMap((row) => {
      const written = isSecurity(vendorCode(row.cell('code'))) ? writtenTimestamp(row.cell('fillTime')) : null
      return written && written.zone === null ? { ...written, date: written.date?.only ?? null } : []
    })
    return ACCOUNT_ZONES.filter((zone) => stamps.every((stamp) => couldTrade(inHongKong(stamp, zone))))
  }

  /** Keeps only the parts of the timestamp that are the same in every possible zone. */
  private inAnyOf(zones: readonly AccountZone[], local: Timestamp): Timestamp {
    const readings = (zones.length > 0 ? zones : ACCOUNT_ZONES).map((zone) => inHongKong(local, zone) ?? local)
    const [first = local] = readings
    const wanted = this.options.date
    const dates = new Set(readings.map(({ date }) => date))
    const date = dates.size === 1 || (wanted && !dates.has(wanted)) ? first.date : null
    return zones.length === 1 ? first : { date, time: null, resolution: DAY }
  }
}
