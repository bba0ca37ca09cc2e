import { hongKongDate, hongKongTime, type IsoDate } from '#shared/market/date'
import { asTime, DAY, HOUR, MINUTE, SECOND, type Time } from '#shared/market/time'
import { HONG_KONG, instantOf, type Zone, zoneOf } from './time-zones'
import { type WrittenDate, writtenDate } from './written-date'

/** A cell's date and time as written. It has at least one of them. */
export interface WrittenTimestamp {
  readonly date: WrittenDate | null
  readonly time: Time | null
  /** In milliseconds: the last unit that is written. A day, for a date alone. */
  readonly resolution: number
  readonly zone: Zone | null
}

/** In Hong Kong. */
export interface Timestamp {
  readonly date: IsoDate | null
  readonly time: Time | null
  readonly resolution: number
}

const CLOCK: RegExp =
  /(上午|下午)?\s*(?<![\d:])(\d\d?)[:時时點点](\d\d)(?:[:分](\d\d)(?:[.,:](\d{1,9}))?秒?|分)?(?![\d:])\s*([ap]\.?m\b\.?)?/i
/** `20250115;090503`, `20250115090503.250`, `2025-01-15 09.05.03` and `090503`. */
const PACKED: RegExp =
  /^(?:(\d{8})[;T _-]?|(\d+[-/.]\d+[-/.]\d+)[;T _]|(?=\d{6}|9\d{4}))(\d\d|(?<!\d)9)\.?(\d\d)\.?(\d\d)(?:\.?(\d{3,9}))?(Z|\s*[+-][\d:]+|\s+\D.*)?$/
/** Excel's own form: days since its epoch, and the time as a fraction of a day. */
const SERIAL: RegExp = /^(0|[2-6]\d{4})(\.\d{1,17})$/
/** Seconds since 1970, or thousandths, millionths or billionths of them. */
const UNIX: RegExp = /^(1\d{9})(?:\.(\d{1,9})|((?:\d{3}){1,3})(?:\.0)?)?$/
/** The dates that a workbook gives to a cell that holds only a time. */
const NO_DATE: RegExp = /^(0?|1899-12-3[01]|1904-01-01)$/
/** With fewer decimals, a fraction of a day is not precise to the millisecond. */
const EXACT_DECIMALS: number = 9
/** Futures after-hours times are written up to 27:00. */
const LAST_HOUR: number = 27

type Digits = string | undefined

/** Truncates, because rounding 09:14:59.9996 up would move it into the next phase. */
function millisecondsOf(fraction: Digits): number {
  return fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0
}

function hourOf(hour: number, half: Digits): number | null {
  if (half === undefined) return hour <= LAST_HOUR ? hour : null
  const afternoon = /^[p下]/i.test(half)
  if (hour > 12) return afternoon && hour < 24 ? hour : null
  return (hour % 12) + (afternoon ? 12 : 0)
}

function stamp(
  dateText: string,
  [hours, minutes, seconds, fraction, half]: readonly Digits[],
  zoneText: string,
): WrittenTimestamp | null {
  const hour = hourOf(Number(hours), half)
  const date = NO_DATE.test(dateText) ? undefined : writtenDate(dateText)
  const zone = zoneText === '' ? undefined : zoneOf(zoneText)
  if (hour === null || date === null || zone === null || Number(minutes) > 59 || Number(seconds) > 59) return null
  return {
    date: date ?? null,
    time: asTime(hour * HOUR + Number(minutes) * MINUTE + Number(seconds ?? 0) * SECOND + millisecondsOf(fraction)),
    resolution: fraction ? 1 : seconds ? SECOND : MINUTE,
    zone: zone ?? null,
  }
}

function fromClock(cell: string, match: RegExpExecArray): WrittenTimestamp | null {
  const [whole, before, hours, minutes, seconds, fraction, after] = match
  const digits = [hours, minutes, seconds, fraction, before ?? after]
  const head = cell.slice(0, match.index).replace(/(?<=\d)T$|(\sat)?[\s,;_-]*$/, '')
  const tail = cell.slice(match.index + whole.length)
  // Some write the date last.
  return stamp(head, digits, tail) ?? (head === '' ? stamp(tail, digits, '') : null)
}

function fromSerial([, days = '', fraction = '']: RegExpExecArray): WrittenTimestamp | null {
  const time = Math.round(Number(fraction) * DAY)
  const whole = time % SECOND === 0
  if (!whole && fraction.length <= EXACT_DECIMALS) return null
  return { date: writtenDate(days), time: asTime(time), resolution: whole ? SECOND : 1, zone: null }
}

function fromUnix([, seconds, decimals, digits]: RegExpExecArray): WrittenTimestamp {
  const fraction = digits ?? (decimals === '0' ? undefined : decimals)
  const instant = Number(seconds) * SECOND + millisecondsOf(fraction)
  const date = writtenDate(hongKongDate(instant))
  return { date, time: hongKongTime(instant), resolution: fraction ? 1 : SECOND, zone: HONG_KONG }
}

/** Null if the cell is no date or time, or names a zone that is not known. */
export function writtenTimestamp(cell: string): WrittenTimestamp | null {
  const clock = CLOCK.exec(cell)
  const timed = clock && fromClock(cell, clock)
  if (timed) return timed
  const serial = SERIAL.exec(cell)
  if (serial) return fromSerial(serial)
  const unix = UNIX.exec(cell)
  if (unix) return fromUnix(unix)
  const date = writtenDate(cell)
  if (date) return { date, time: null, resolution: DAY, zone: null }
  const toMinute = /^(20\d{6})[ T]?(\d\d)(\d\d)$/.exec(cell)
  if (toMinute) return stamp(toMinute[1] ?? '', toMinute.slice(2), '')
  const packed = PACKED.exec(cell)
  return packed && stamp(packed[1] ?? packed[2] ?? '', packed.slice(3, 7), packed[7] ?? '')
}

/** Null where the zone's offset depends on a date that is not given. */
export function inHongKong(written: Timestamp, zone: Zone | null): Timestamp | null {
  const { date, time, resolution } = written
  if (zone === null || zone === HONG_KONG || time === null) return written
  if (date === null) {
    return typeof zone === 'number' ? { date, time: asTime((time - zone + HONG_KONG + DAY) % DAY), resolution } : null
  }
  const instant = instantOf(date, time, zone)
  return { date: hongKongDate(instant), time: hongKongTime(instant), resolution }
}

/** A date, a time or both, in Hong Kong time. Null where the cell is neither, or its date can be read in two ways. */
export function parseTimestamp(cell: string): Timestamp | null {
  const written = writtenTimestamp(cell)
  if (!written || written.date?.only === null) return null
  return inHongKong(
    { date: written.date?.only ?? null, time: written.time, resolution: written.resolution },
    written.zone,
  )
}
