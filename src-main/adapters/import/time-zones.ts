import { type IsoDate, utcMidnight } from '#shared/market/date'
import { HOUR, MINUTE, type Time } from '#shared/market/time'

/** Milliseconds ahead of UTC, or the IANA name of a zone whose offset depends on the date. */
export type Zone = number | string

export const HONG_KONG: number = 8 * HOUR

/** CST is left out: it is both China's and Chicago's. */
const NAMED: readonly (readonly [Zone, string])[] = [
  [HONG_KONG, 'hkt hk hongkong sgt 香港 北京 新加坡 中國 中国 asia/hong_kong asia/shanghai asia/singapore'],
  [0, 'z utc gmt'],
  [9 * HOUR, 'jst tokyo 日本'],
  [10 * HOUR, 'aest'],
  [11 * HOUR, 'aedt'],
  [HOUR, 'bst cet'],
  [2 * HOUR, 'cest'],
  [-4 * HOUR, 'edt'],
  [-5 * HOUR, 'est'],
  [-7 * HOUR, 'pdt'],
  [-8 * HOUR, 'pst'],
  ['America/New_York', 'et eastern newyork us/eastern 美東 美东'],
  ['Europe/London', 'london'],
]
const ZONES: ReadonlyMap<string, Zone> = new Map(
  NAMED.flatMap(([zone, names]) => names.split(' ').map((name) => [name, zone] as const)),
)

/** Abbreviations that are ambiguous or not supported. */
export const UNCLEAR_ZONE: RegExp = /\b([CM][SD]T|IST|[CP]T)\b/

const formats: Map<string, Intl.DateTimeFormat> = new Map()
const offsets: Map<string, number> = new Map()

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  formats.set(timeZone, format)
  return format
}

function fixedOffset(text: string): number | null {
  const match = /^(?:gmt|utc)?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/.exec(text)
  return match && (match[1] === '-' ? -1 : 1) * (Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE)
}

/** Reads `HKT`, `(香港)`, `GMT+8`, `+08:00` and `Europe/London`. Null for anything else. */
export function zoneOf(text: string): Zone | null {
  const name = text.toLowerCase().replace(/[\s,()[\]]|time|時間|时间/g, '')
  const zone = ZONES.get(name) ?? fixedOffset(name)
  if (zone !== null || !/^[a-z]+\/[a-z_/]+$/.test(name)) return zone
  try {
    formatFor(name)
    return name
  } catch {
    return null
  }
}

function offsetAt(zone: string, instant: number): number {
  const key = `${zone} ${Math.floor(instant / HOUR)}`
  let offset = offsets.get(key)
  if (offset === undefined) {
    offset = fixedOffset(formatFor(zone).format(instant).toLowerCase().split(' ').at(-1) ?? '') ?? 0
    offsets.set(key, offset)
  }
  return offset
}

/** The instant at which clocks in the zone showed this date and time. */
export function instantOf(date: IsoDate, time: Time, zone: Zone): number {
  const shown = utcMidnight(date) + time
  return shown - (typeof zone === 'number' ? zone : offsetAt(zone, shown - offsetAt(zone, shown)))
}
