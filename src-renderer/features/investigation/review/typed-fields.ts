import { type IsoDate, parseDate } from '#shared/market/date'
import { vendorCode } from '#shared/market/instrument'
import type { Price } from '#shared/market/price'
import { parseTime, type Time } from '#shared/market/time'
import { plain, typedPrice } from '#shared/market/typed'
import type { ValueKind } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { wrongValue } from '../../../ui/labelled'

/** A blank or invalid field. The message is shown to the user. */
export class FieldError extends Error {}

export function required<T>(label: string, typed: string, wanted: ValueKind, parse: (typed: string) => T | null): T {
  const value = parse(plain(typed))
  if (value !== null) return value
  throw new FieldError(typed.trim() === '' ? text.orderImport.needs(label) : wrongValue(label, typed, wanted))
}

export function optional<T>(read: (label: string, typed: string) => T, label: string, typed: string): T | null {
  return typed.trim() === '' ? null : read(label, typed)
}

export function priceField(label: string, typed: string): Price {
  return required(label, typed, 'positive-price', (text) => typedPrice(text) || null)
}

export function timeField(label: string, typed: string): Time {
  return required(label, typed, 'time', parseTime)
}

export function dayFields({ code, date }: Readonly<Record<'code' | 'date', string>>): { code: string; date: IsoDate } {
  return {
    date: required(text.columns.date, date, 'date', parseDate),
    code: required(text.columns.code, code, 'stock-code', (typed) =>
      /^\d{5}$/.test(vendorCode(typed)) ? vendorCode(typed) : null,
    ),
  }
}
