import { type Currency, currencyOf, parseCurrency } from '#shared/market/currency'
import type { Day } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import type { Band } from '#shared/market/price'
import { type ReferenceData, referenceDataOf } from '#shared/rules/reference-data'
import { rulesOn } from '#shared/rules/rulebook'
import { SPREAD_BANDS } from '#shared/rules/spread-tables'
import { keyOf, PRODUCTS, SHARES_TABLE, SPREAD_TABLES } from './codes'
import { blank, type Message } from './messages'

const WIRE_CURRENCIES: Readonly<Record<Currency, string>> = { HKD: 'HKD', RMB: 'CNY', USD: 'USD' }

export type Definition = Message<'security-definition'>

export const MAIN_BOARD: string = 'MAIN'
const UNKNOWN_DATE: number = 19_000_101

/** A name's Latin and Chinese parts travel in different fields. */
function splitName(name: string): { readonly latin: string; readonly chinese: string } {
  const start = name.search(/\p{Script=Han}/u)
  const latin = start < 0 ? name : name.slice(0, start)
  return {
    latin: latin
      .replaceAll('×', 'x')
      .replace(/[^ -~]/g, '?')
      .trim(),
    chinese: name.slice(latin.length),
  }
}

export function definitionOf(code: number, terms: ReferenceData, day: Day, posLimits: Band | null): Definition {
  const [instrumentType, productType] = PRODUCTS[terms.class === 'future' ? 'equity' : terms.class]
  const table = terms.rules.spreadTable
  const isShares = table === rulesOn(day.date, 'equity').spreadTable
  const { latin, chinese } = splitName(terms.name)
  const empty = blank('security-definition')
  return {
    ...empty,
    code,
    market: MAIN_BOARD,
    instrumentType,
    productType,
    spreadTable: (!isShares && keyOf(SPREAD_TABLES, (each) => each === table)) || SHARES_TABLE,
    name: latin,
    currency: WIRE_CURRENCIES[currencyOf(terms)],
    traditionalName: chinese,
    lot: terms.lot,
    previousClose: terms.previousClose,
    vcm: terms.vcmPercent !== null,
    shortSell: terms.shortSell,
    cas: terms.inCas,
    listingDate: UNKNOWN_DATE,
    pos: terms.inPos,
    posLower: posLimits?.lower ?? null,
    posUpper: posLimits?.upper ?? null,
  }
}

const UNDEFINED: Omit<Instrument, 'code'> = {
  name: '',
  class: 'equity',
  lot: 1,
  previousClose: null,
  shortSell: false,
  resumed: false,
  cas: true,
  vcm: null,
  call: null,
  contract: null,
}

/** Uses the feed's values where it has them, and the rulebook's values for that date otherwise. */
export function termsFrom(code: string, definition: Definition | undefined, day: Day): ReferenceData {
  if (!definition) return { ...referenceDataOf({ ...UNDEFINED, code }, day), onFeed: 'undefined' }
  const { name, traditionalName, productType, lot, previousClose, shortSell, pos, cas, vcm } = definition
  const kind =
    keyOf(PRODUCTS, (product) => product.includes(productType)) ??
    (definition.instrumentType === 'WRNT' ? 'warrant' : 'equity')
  const named = { code, name: `${name} ${traditionalName}`.trim(), class: kind, lot, previousClose, shortSell, cas }
  const terms = referenceDataOf({ ...UNDEFINED, ...named }, day)
  const currency = parseCurrency(definition.currency)
  const shares = rulesOn(day.date, 'equity')
  const spreadTable =
    definition.spreadTable === SHARES_TABLE
      ? shares.spreadTable
      : (SPREAD_TABLES[definition.spreadTable] ?? terms.rules.spreadTable)
  return {
    ...terms,
    rules: {
      ...terms.rules,
      spreadTable,
      preOpening: pos ? shares.preOpening : 'none',
      posLimitPercent: shares.posLimitPercent,
    },
    spreads: SPREAD_BANDS[spreadTable],
    inPos: pos,
    inCas: cas,
    vcmPercent: vcm ? 0 : null,
    ...(currency && currency !== 'HKD' && { currency }),
    onFeed: 'defined',
  }
}
