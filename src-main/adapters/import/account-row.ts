import { parseAmount, parseCodes, parseLanguage, parseRate, rateUnitIn } from '#shared/market/account-values'
import { BCAN, type CashLimits } from '#shared/market/client-account'
import { CURRENCIES, type Currency, parseCurrency } from '#shared/market/currency'
import { LANGUAGES, type Language } from '#shared/market/language'
import type { SheetRow } from '../tables/sheet-layout'
import type { Table } from '../tables/table-file'
import { type AccountColumn, type AccountSheet, accountIn } from './account-sheet'

type Row = SheetRow<AccountColumn>

const MONEY_COLUMNS = ['buying power', 'order limit', 'position limit', 'minimum commission'] as const
const NO_LIMIT: RegExp = /^(no limit|unlimited|不限|[無无]上?限|不[設设]上?限)?$/i
/** Where semicolons separate the cells, 50.000 may be fifty thousand. */
const POINT_FOR_THOUSANDS: RegExp = /^[1-9]\d{0,2}\.\d{3}$/
const CURRENCY_MARK: RegExp = /HK\$|US\$|HKD|USD|RMB|CN[YH]|港[幣币元]|人民[幣币]|美[元金]/i

/** What one row says about its account. Null is a blank cell. */
export interface AccountRow {
  readonly line: number
  readonly id: string
  readonly currency: Currency | null
  readonly limits: CashLimits
  readonly restricted: readonly string[]
  /** These must agree in all of an account's rows. */
  readonly details: {
    readonly name: string | null
    readonly language: Language | null
    readonly bcan: string | null
    readonly commission: string | null
    readonly 'minimum commission': string | null
  }
}

/** The currency in headings such as `Buying power (USD)`. Any other unit, such as millions, refuses the file. */
export function headingCurrency({ table, layout }: AccountSheet<AccountColumn>): Currency | null {
  let found: Currency | null = null
  for (const column of MONEY_COLUMNS) {
    const heading = layout.headings[layout.columns.indexOf(column)] ?? ''
    const unit = /\((.*)\)/s.exec(heading)?.[1] ?? /\n(.*)|%/s.exec(heading)?.[0]
    if (unit === undefined || unit === '$') continue
    const currency = parseCurrency(unit)
    if (!currency || currency !== (found ?? currency))
      throw table.fault(layout.headingLine, { cause: 'limit-unit', heading })
    found = currency
  }
  return found
}

function choiceIn<T extends string>(
  row: Row,
  column: AccountColumn,
  parse: (text: string) => T | null,
  choices: readonly T[],
): T | null {
  const [value, field] = [row.cell(column), row.heading(column)]
  if (value === '') return null
  return parse(value) ?? row.fail({ cause: 'unknown-choice', field, value, suggestion: null, choices })
}

function moneyIn(row: Row, column: AccountColumn, currency: Currency, hasSemicolons: boolean): string | null {
  const cell = row.cell(column)
  if (NO_LIMIT.test(cell)) return null
  const [mark = ''] = CURRENCY_MARK.exec(cell) ?? []
  if ((parseCurrency(mark || /\((.*)\)/.exec(row.heading(column))?.[1] || '') ?? currency) !== currency)
    row.fail({ cause: 'other-currency', field: row.heading(column), currency })
  const bare = cell.replace(mark, '').trim()
  return (
    parseAmount((POINT_FOR_THOUSANDS.test(bare) && hasSemicolons ? null : row.amount(bare)) ?? '') ??
    row.fail(row.wrong(column, 'money'))
  )
}

function commissionIn(row: Row, isWorkbook: boolean): string | null {
  const cell = row.cell('commission')
  if (cell === '') return null
  const unit = rateUnitIn(row.heading('commission'))
  // Excel stores a cell that shows 0.25% as 0.0025, so such a small number could mean either.
  const isUnclear = isWorkbook && unit === 'percent' && Number(cell) <= 0.01
  return parseRate(cell, isUnclear ? null : unit) ?? row.fail(row.wrong('commission', 'commission'))
}

export function accountRowIn(row: Row, inHeadings: Currency | null, { sheet, separator }: Table): AccountRow {
  const id = accountIn(row)
  const currency = choiceIn(row, 'currency', parseCurrency, CURRENCIES) ?? inHeadings
  const money = (column: AccountColumn): string | null => moneyIn(row, column, currency ?? 'HKD', separator === ';')
  const [name, bcan] = [row.cell('name').replace(/\s+/g, ' '), row.cell('bcan').toUpperCase()]
  if (!/^[^\p{C}\ufffd]{0,200}$/u.test(name)) row.fail(row.wrong('name', 'text'))
  if (bcan !== '' && !BCAN.test(bcan)) row.fail(row.wrong('bcan', 'bcan'))
  return {
    line: row.line,
    id,
    currency,
    limits: {
      buyingPower: money('buying power'),
      orderLimit: money('order limit'),
      positionLimit: money('position limit'),
    },
    restricted: parseCodes(row.cell('restricted')) ?? row.fail(row.wrong('restricted', 'codes')),
    details: {
      name: name || null,
      language: choiceIn(row, 'language', parseLanguage, LANGUAGES),
      bcan: bcan || null,
      commission: commissionIn(row, sheet !== undefined),
      'minimum commission': money('minimum commission'),
    },
  }
}
