import { CURRENCIES } from '#shared/market/currency'
import type { IsoDate } from '#shared/market/date'
import { type Contract, type ContractMonth, PRODUCTS, type Product, productOf } from '#shared/market/futures'
import { type CallTerms, INSTRUMENT_CLASSES, type Instrument } from '#shared/market/instrument'
import { asPrice, PRICE_SCALE } from '#shared/market/price'
import {
  lastTradingDayOf,
  listedMonths,
  monthInCode,
  PRODUCTS_WITH_MONTHS,
  parseMonth,
} from '#shared/rules/contract-months'
import { PRODUCT_RULES } from '#shared/rules/products'
import { choice, FieldError, fields, line, listOf, optional, type Path } from '../documents/fields'
import { between, code, flag, positivePrice } from '../documents/values'

const instrumentFields = fields({
  code,
  name: optional(line, null),
  class: choice(INSTRUMENT_CLASSES),
  lot: optional(between(1, 10_000_000), null),
  currency: optional(choice(CURRENCIES), undefined),
  previousClose: optional(positivePrice, null),
  shortSell: optional(flag, false),
  resumed: optional(flag, false),
  cas: optional(flag, false),
  vcm: optional(between(1, 99), null),
  tableB: optional(flag, undefined),
  underlying: optional(code, null),
  callPrice: optional(positivePrice, null),
  bull: optional(flag, null),
  product: optional(choice(PRODUCTS), null),
  tick: optional(positivePrice, null),
  multiplier: optional(between(1, 10_000_000), null),
  month: optional(line, null),
  lastTradingDay: optional(flag, null),
  spotMonth: optional(code, null),
})

export const instrumentList = listOf(instrumentFields)

const CONTRACT_FIELDS = ['product', 'tick', 'multiplier', 'month', 'lastTradingDay', 'spotMonth'] as const

type Given = ReturnType<typeof instrumentFields>

function callOf({ underlying, callPrice, bull, class: kind }: Given, path: Path): CallTerms | null {
  if (underlying !== null && callPrice !== null && bull !== null && kind === 'cbbc')
    return { underlying, price: callPrice, bull }
  if ((underlying ?? callPrice ?? bull) !== null) throw new FieldError(path, { cause: 'incomplete-call' })
  return null
}

function productIn({ product, code }: Given): Product {
  return product ?? productOf(code)
}

function monthOf(given: Given, date: IsoDate, path: Path): ContractMonth | null {
  const product = productIn(given)
  const known = PRODUCTS_WITH_MONTHS.includes(product)
  if (given.month === null) return known ? monthInCode(given.code, product, date) : null
  if (!known) throw new FieldError([...path, 'month'], { cause: 'months-unknown', field: 'month', product })
  const [spot, next] = listedMonths(date)
  const named = new Map(Object.entries({ spot, next }))
  const typed = given.month.normalize('NFKC').toLowerCase()
  const month = named.get(typed) ?? parseMonth(typed)
  if (!month)
    throw new FieldError([...path, 'month'], {
      cause: 'not-a-month',
      field: 'month',
      value: given.month,
      words: [...named.keys()],
    })
  return month
}

/** The code of each product's spot month, where the scenario lists it. */
function spotCodes(all: readonly Given[], date: IsoDate, path: Path): Map<Product, string> {
  const [spot] = listedMonths(date)
  const spots = all.filter(
    (given, index) => given.class === 'future' && monthOf(given, date, [...path, index]) === spot,
  )
  return new Map(spots.map((given) => [productIn(given), given.code]))
}

interface ContractMonths {
  readonly date: IsoDate
  readonly spots: ReadonlyMap<Product, string>
}

function contractOf(given: Given, path: Path, { date, spots }: ContractMonths): Contract | null {
  const { code, tick, multiplier, lastTradingDay, spotMonth } = given
  if (given.class !== 'future') {
    const field = CONTRACT_FIELDS.find((name) => given[name] !== null)
    if (field) throw new FieldError([...path, field], { cause: 'futures-field', field })
    return null
  }
  const product = productIn(given)
  const month = monthOf(given, date, path)
  return {
    product,
    tick: tick ?? asPrice(PRICE_SCALE),
    multiplier: multiplier ?? PRODUCT_RULES[product].multiplier ?? 1,
    ...(month && { month }),
    lastTradingDay: lastTradingDay ?? (month === listedMonths(date)[0] && lastTradingDayOf(month) === date),
    spotMonth: spotMonth ?? (month && spots.get(product)) ?? code,
  }
}

function instrumentOf(given: Given, path: Path, months: ContractMonths): Instrument {
  const { code, name, previousClose, shortSell, resumed, cas, vcm, tableB, currency } = given
  const contract = contractOf(given, path, months)
  const lot = contract ? 1 : given.lot
  if (lot === null) throw new FieldError(path, { cause: 'missing-field', field: 'lot' })
  const flags = { shortSell, resumed, cas, vcm, ...(tableB && { tableB }), ...(currency && { currency }) }
  return {
    code,
    name: name ?? '',
    class: given.class,
    lot,
    previousClose,
    ...flags,
    call: callOf(given, path),
    contract,
  }
}

/** The scenario's own instruments, followed by those in `listed` that it does not describe. */
export function instrumentsWith(
  listed: readonly Instrument[],
  value: unknown,
  path: Path,
  date: IsoDate,
): Instrument[] {
  const all = listed.length > 0 ? optional(instrumentList, [])(value, path) : instrumentList(value, path)
  const months = { date, spots: spotCodes(all, date, path) }
  const list = all.map((given, index) => instrumentOf(given, [...path, index], months))
  if (list.length + listed.length === 0) throw new FieldError(path, { cause: 'no-instruments' })
  const seen = new Set<string>()
  for (const [index, { code }] of list.entries()) {
    if (seen.has(code)) throw new FieldError([...path, index], { cause: 'repeated-code', code })
    seen.add(code)
  }
  const others = listed.filter(({ code }) => !seen.has(code))
  for (const { code } of others) seen.add(code)
  for (const [index, { code, call, contract }] of list.entries()) {
    const [field, named] = call ? ['underlying', call.underlying] : ['spotMonth', contract?.spotMonth ?? code]
    if (seen.has(named) && !(call && named === code)) continue
    throw new FieldError([...path, index, field], { cause: 'unknown-reference', field, code: named })
  }
  return [...list, ...others]
}
