import Decimal from 'decimal.js'
import { parseBroker } from '#shared/market/broker'
import { type IsoDate, parseDate } from '#shared/market/date'
import { MAX_SEED } from '#shared/market/day'
import { normalCode } from '#shared/market/instrument'
import { LANGUAGES } from '#shared/market/language'
import type { Localised } from '#shared/market/localised'
import { type Price, parsePrice } from '#shared/market/price'
import { parseTime, type Time } from '#shared/market/time'
import { inputError } from '#shared/protocol/problem'
import { FieldError, fieldName, fields, optional, type Parse, type Reader, reader, scalar } from './fields'
import { type Definition, type JsonSchema, refTo } from './json-schema'

const NAME: RegExp = /^[A-Za-z0-9][\w.-]{0,15}$/

export const code: Reader<string> = scalar('code', (text) => (NAME.test(text) ? normalCode(text) : null))

/**
 * Price files store 326.40 as the nearest float and print 326.399994. A price with fewer than six decimals is not
 * rounded.
 */
function noisyPrice(text: string): Price | null {
  if (!/^\d{1,6}\.\d{6,30}$/.test(text)) return parsePrice(text)
  const value = new Decimal(text)
  // Half the step between single-precision floats, and half the sixth decimal.
  const noise = value.div(2 ** 24).plus('0.0000005')
  const meant = [0, 1, 2, 3]
    .map((places) => value.toDecimalPlaces(places))
    .find((each) => each.minus(value).abs().lte(noise))
  return parsePrice(text) ?? (meant ? parsePrice(meant.toFixed()) : null)
}

export const broker: Reader<string> = scalar('broker', parseBroker)
export const price: Reader<Price> = scalar('price', noisyPrice, refTo('price'))
export const positivePrice: Reader<Price> = scalar('positive-price', (text) => noisyPrice(text) || null, refTo('price'))
export const time: Reader<Time> = scalar('time', parseTime, refTo('time'))
export const date: Reader<IsoDate> = scalar('date', parseDate, { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' })

function parseFlag(text: string): boolean | null {
  if (/^(true|yes)$/i.test(text)) return true
  return /^(false|no)$/i.test(text) ? false : null
}

export const flag: Reader<boolean> = scalar('flag', parseFlag, refTo('flag'))

/** `2000.0` is how some programs write a whole number. `2.000` is refused, because in some countries it means two thousand. */
export const wholeNumber: Reader<number> = scalar(
  'whole-number',
  (text) => (/^-?(\d{1,15}|\d{1,3}(,\d{3}){1,4})(\.00?)?$/.test(text) ? Number(text.replaceAll(',', '')) : null),
  refTo('whole'),
)

export function between(least: number, most: number): Reader<number> {
  return reader(wholeNumber.schema, (value, path) => {
    const number = wholeNumber(value, path)
    if (number >= least && number <= most) return number
    throw new FieldError(path, { cause: 'out-of-range', field: fieldName(path), value: String(value), least, most })
  })
}

export const seed: Reader<number> = between(0, MAX_SEED)

const paragraphs: Reader<string> = scalar('text', (text) => (/^(\P{Cc}|\n){1,4000}$/u.test(text) ? text : null), {
  type: 'string',
})
const translations: Reader<Localised> = fields(
  Object.fromEntries(LANGUAGES.map((each) => [each, optional(paragraphs, undefined)])),
)

/** One text for all languages, or a text for each language. */
export const words: Reader<Localised> = reader(refTo('words'), (value, path) => {
  try {
    const read = typeof value === 'object' ? translations(value, path) : { en: paragraphs(value, path) }
    if (Object.keys(read).length > 0) return read
  } catch (error) {
    if (!(error instanceof FieldError) || error.problem.cause !== 'wrong-value') throw error
  }
  throw new FieldError(path, { cause: 'wrong-value', field: fieldName(path), value: null, wanted: 'words' })
})

/** People type these files, so a number may be in quotes and a code may be without them. */
export const DEFINITIONS: Readonly<Record<Definition, JsonSchema>> = {
  text: { type: ['string', 'number'] },
  whole: { type: ['integer', 'string'], pattern: '^-?[\\d,]+(\\.00?)?$' },
  price: { type: ['number', 'string'], minimum: 0, pattern: '^[\\d,]*\\.?\\d*$' },
  time: { type: 'string', pattern: '^([01]?\\d|2[0-7]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,3})?)?$' },
  flag: { enum: [true, false, 'true', 'false', 'yes', 'no'] },
  words: { anyOf: [paragraphs.schema, { ...translations.schema, minProperties: 1 }] },
}

/** Reads a command-line option as a scenario's field would be read. */
export function readOption<T>(name: string, value: string | undefined, read: Parse<T>): T | undefined {
  try {
    return value === undefined ? undefined : read(value, [`--${name}`])
  } catch (error) {
    throw error instanceof FieldError ? inputError(error.problem) : error
  }
}
