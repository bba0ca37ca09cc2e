import type { Currency } from './currency'
import type { Contract } from './futures'
import type { Price } from './price'

export const INSTRUMENT_CLASSES = [
  'equity',
  'reit',
  'etf',
  'leveraged',
  'warrant',
  'cbbc',
  'equity-warrant',
  'rights',
  'debt',
  'future',
] as const
export type InstrumentClass = (typeof INSTRUMENT_CLASSES)[number]

export type Market = 'securities' | 'futures'

export interface Instrument {
  readonly code: string
  readonly name: string
  readonly class: InstrumentClass
  readonly lot: number
  /** Absent for Hong Kong dollars. */
  readonly currency?: Currency
  /**
   * Null on a listing day. It is adjusted on ex-dates, so it may not be a valid price. For a future, the settlement
   * price.
   */
  readonly previousClose: Price | null
  /** Designated for short selling. */
  readonly shortSell: boolean
  /** First day back after a suspension. */
  readonly resumed: boolean
  /** On the list of closing auction securities. Used only for dates when there was such a list. */
  readonly cas: boolean
  /** The volatility control's percentage, for dates when its class has one. */
  readonly vcm: number | null
  /** The exchange has put it on the spread table for debt securities, as it does for some bond funds. */
  readonly tableB?: boolean
  readonly call: CallTerms | null
  /** Null unless it is a future. */
  readonly contract: Contract | null
}

/** A CBBC is called when its underlying is at or through the call price: below it for a bull, above for a bear. */
export interface CallTerms {
  readonly underlying: string
  readonly price: Price
  readonly bull: boolean
}

/** `700` and `00700` are one security. */
export function normalCode(text: string): string {
  return /^\d{1,5}$/.test(text) ? text.padStart(5, '0') : text
}

export function hasMarketMakers(instrument: Instrument): boolean {
  return ['etf', 'leveraged', 'warrant', 'cbbc'].includes(instrument.class)
}

/** `HK.00700`, `HK00700`, `SEHK:700`, `0700.HK`, `700 HK Equity` and, from a spreadsheet, `700.0`. */
const VENDOR_MARKS: RegExp =
  /^HK\.|^(?:HK|HKG|HKEX|SEHK)(?:[: ] ?(?=\d)|(?=\d{4,5}$))|[. :-]HK(?: EQUITY)?$|(?<=^\d+)(?:HK|\.00?)$/g
/** `Tencent (00700)`, `00700 Tencent` and `騰訊控股 00700`. Two letters after a number name a market. */
const BESIDE_NAME: RegExp =
  /\(\s*((?:HK\.?)?\d{1,5}(?:\.HK)?)\s*\)$|^(\d{1,5})(?:\.HK)?(?:[ (-]+(?![A-Z]{2}( EQUITY)?$)\p{L}|\p{sc=Han})|[\p{L})] +(\d{5})$/u

/** Like `normalCode`, but also reads the forms that brokers and data vendors use. */
export function vendorCode(text: string): string {
  if (/^\d{1,5}$/.test(text)) return normalCode(text)
  const bare = text.toUpperCase().replace(VENDOR_MARKS, '')
  const [, inBrackets, before, , last] = BESIDE_NAME.exec(bare) ?? []
  return normalCode((inBrackets ?? before ?? last)?.replace(VENDOR_MARKS, '') ?? bare)
}
