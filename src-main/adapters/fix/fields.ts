import Decimal from 'decimal.js'
import { formatPrice, type Price, parsePrice } from '#shared/market/price'
import type { Frame, Pair } from './frame'

/** SessionRejectReason. */
export const SESSION_REJECT_REASONS = { missing: 1, empty: 4, value: 5, format: 6, repeated: 13 } as const

/** A missing or invalid field, which makes its message unreadable. */
export class FieldError extends Error {
  constructor(
    readonly tag: number,
    readonly reason: keyof typeof SESSION_REJECT_REASONS,
  ) {
    super(
      `Tag ${tag}: ${{ missing: 'required, and missing', empty: 'empty', value: 'value not allowed', format: 'wrong format', repeated: 'appears more than once' }[reason]}`,
    )
  }
}

/** The reader and writer of one field or group. `precise` writes times in microseconds. */
export interface Field<T> {
  read(frame: Frame): T
  write(value: T, precise: boolean): Pair[]
}

function scalar<T>(
  parse: (text: string) => T | null,
  format: (value: T, precise: boolean) => string,
): (tag: number) => Field<T | undefined> & { readonly tag: number } {
  return (tag) => ({
    tag,
    read(frame) {
      const text = frame.get(tag)
      const value = text === undefined ? undefined : text === '' ? null : parse(text)
      if (value === null) throw new FieldError(tag, text === '' ? 'empty' : 'format')
      return value
    },
    write: (value, precise) => (value === undefined ? [] : [[tag, format(value, precise)]]),
  })
}

function parseTimestamp(text: string): number | null {
  const [, year, month, day, time, fraction = ''] =
    /^(\d{4})(\d\d)(\d\d)-(\d\d:\d\d:\d\d)(?:\.(\d{1,12}))?$/.exec(text) ?? []
  const epoch = Date.parse(`${year}-${month}-${day}T${time}.${fraction.padEnd(3, '0').slice(0, 3)}Z`)
  return time && epoch >= 0 ? epoch : null
}

export const text = scalar<string>((value) => value, String)
/** A whole number. Also used for quantities, which FIX may write with a decimal point. */
export const whole = scalar<number>((value) => (/^\d{1,15}(\.0*)?$/.test(value) ? Number(value) : null), String)
export const yes = scalar<boolean>(
  (value) => (/^[YN]$/.test(value) ? value === 'Y' : null),
  (value) => (value ? 'Y' : 'N'),
)
export const price = scalar<Price>(
  (value) => (value.includes(',') ? null : parsePrice(value)),
  (value) => formatPrice(value),
)
/** A broker may report several trades as one, at a price finer than a thousandth. It is rounded. */
export const averagedPrice = scalar<Price>(
  (value) => (/^\d{1,9}(\.\d*)?$/.test(value) ? parsePrice(new Decimal(value).toFixed(3)) : null),
  (value) => formatPrice(value),
)
/** Milliseconds since 1970, written in UTC. */
export const timestamp = scalar<number>(parseTimestamp, (epoch, precise) =>
  new Date(epoch)
    .toISOString()
    .replaceAll('-', '')
    .replace('T', '-')
    .replace('Z', precise ? '000' : ''),
)

export function required<T>(field: Field<T | undefined> & { readonly tag: number }): Field<T> {
  return {
    write: field.write,
    read(frame) {
      const value = field.read(frame)
      if (value === undefined) throw new FieldError(field.tag, 'missing')
      return value
    },
  }
}

/** A repeating group. Its first member marks the start of each entry. */
export function group<Name extends string>(
  count: number,
  members: Readonly<Record<Name, number>>,
): Field<readonly Readonly<Partial<Record<Name, string>>>[] | undefined> {
  const named = Object.entries(members) as [Name, number][]
  return {
    read(frame) {
      const entries: Partial<Record<Name, string>>[] = []
      for (const [tag, value] of frame.pairs) {
        const place = named.findIndex(([, each]) => each === tag)
        if (place === 0) entries.push({})
        const [name, entry] = [named[place]?.[0], entries.at(-1)]
        if (name && entry) entry[name] = value
      }
      return entries.length > 0 ? entries : undefined
    },
    write: (entries = []) =>
      entries.length === 0
        ? []
        : [
            [count, String(entries.length)],
            ...entries.flatMap((entry) =>
              named.flatMap(([name, tag]): Pair[] => (entry[name] === undefined ? [] : [[tag, String(entry[name])]])),
            ),
          ],
  }
}

export type Fields = Readonly<Record<string, Field<unknown>>>

type Optional<Of extends Fields> = {
  [Name in keyof Of]: undefined extends ReturnType<Of[Name]['read']> ? Name : never
}[keyof Of]

export type Values<Of extends Fields> = {
  readonly [Name in Exclude<keyof Of, Optional<Of>>]: ReturnType<Of[Name]['read']>
} & {
  readonly [Name in Optional<Of>]?: ReturnType<Of[Name]['read']>
}

export function readFields<Of extends Fields>(fields: Of, frame: Frame): Values<Of> {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.read(frame)])) as Values<Of>
}

export function writeFields<Of extends Fields>(fields: Of, values: Values<Of>, precise: boolean): Pair[] {
  return Object.entries(fields).flatMap(([name, field]) =>
    field.write((values as Record<string, unknown>)[name], precise),
  )
}
