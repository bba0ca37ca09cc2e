import { accountKey } from '#shared/market/account'
import { parseCode } from '#shared/market/account-values'
import { present } from '#shared/market/assert'
import type { ClientAccount, Holding } from '#shared/market/client-account'
import { type Corrections, EVERY_ACCOUNT, type ReadAccounts, type ReadHoldings } from '#shared/protocol/account-files'
import { MAX_ACCOUNTS, MAX_HOLDINGS } from '#shared/protocol/desk-requests'
import type { UserFile } from '../../platform/user-file'
import type { SheetRow } from '../tables/sheet-layout'
import { type AccountRow, accountRowIn, headingCurrency } from './account-row'
import {
  ACCOUNT_HEADINGS,
  type AccountColumn,
  accountIn,
  HOLDING_HEADINGS,
  type HoldingColumn,
  openSheet,
  readGroups,
} from './account-sheet'

const DETAILS = ['name', 'language', 'bcan', 'commission', 'minimum commission'] as const
const NOT_FOR_THE_FIRM: readonly AccountColumn[] = ['buying power', 'order limit', 'position limit', 'commission']

/** An account has one row for each currency, and its other details must agree in all of them. */
function checkAgainstEarlier(row: SheetRow<AccountColumn>, read: AccountRow, earlier: readonly AccountRow[]): void {
  const currency = read.currency ?? 'HKD'
  for (const { line, details, ...other } of earlier) {
    if ((other.currency ?? 'HKD') === currency)
      row.fail({ cause: 'repeated-account', account: read.id, currency, line })
    const differing = DETAILS.find((key) => details[key] && read.details[key] && details[key] !== read.details[key])
    if (differing) row.fail({ cause: 'account-rows-differ', field: row.heading(differing), line })
  }
}

function accountOf(rows: readonly AccountRow[]): ClientAccount {
  const detail = <Key extends keyof AccountRow['details']>(key: Key): AccountRow['details'][Key] | null =>
    rows.find(({ details }) => details[key] !== null)?.details[key] ?? null
  const [first, percent, minimum] = [present(rows[0], 'a row'), detail('commission'), detail('minimum commission')]
  const hasLimits = rows.length > 1 || first.currency !== null || Object.values(first.limits).some(Boolean)
  return {
    id: first.id,
    name: detail('name') ?? '',
    language: detail('language') ?? 'en',
    bcan: detail('bcan'),
    commission: (percent ?? minimum) === null ? null : { percent: percent ?? '0', minimum: minimum ?? '0' },
    limits: hasLimits ? Object.fromEntries(rows.map(({ currency, limits }) => [currency ?? 'HKD', limits])) : {},
    restricted: [...new Set(rows.flatMap(({ restricted }) => restricted))],
  }
}

/** Throws an `InputError` if the file as a whole cannot be read, or has a limit that is not understood. */
export async function readAccounts(file: UserFile, corrections: Corrections = {}): Promise<ReadAccounts> {
  const sheet = await openSheet(file, ACCOUNT_HEADINGS, ['account'], corrections)
  const inHeadings = headingCurrency(sheet)
  const { groups, ...rest } = readGroups<AccountColumn, AccountRow>(
    sheet,
    (row) => (row.cell('account') === '' ? `\n${row.line}` : accountKey(row.cell('account'))),
    (row, earlier) => {
      const read = accountRowIn(row, inHeadings, sheet.table)
      const stray = read.id === EVERY_ACCOUNT && NOT_FOR_THE_FIRM.find((column) => row.cell(column) !== '')
      if (stray) row.fail({ cause: 'only-restricted', field: row.heading(stray) })
      checkAgainstEarlier(row, read, earlier)
      return read
    },
  )
  if (groups.length > MAX_ACCOUNTS)
    throw sheet.table.fault(null, { cause: 'too-many-rows', rows: groups.length, most: MAX_ACCOUNTS })
  const all = groups.map(accountOf)
  const firm = all.find(({ id }) => id === EVERY_ACCOUNT)
  return { ...rest, accounts: all.filter((each) => each !== firm), ...(firm && { restricted: firm.restricted }) }
}

/** A blank cell is no shares. */
function sharesIn(row: SheetRow<HoldingColumn>, column: HoldingColumn): number {
  const shares = row.cell(column) === '' ? 0 : Number(row.number(column) ?? Number.NaN)
  return Number.isSafeInteger(shares) ? shares : row.fail(row.wrong(column, 'shares'))
}

/** Throws an `InputError` if the file as a whole cannot be read. */
export async function readHoldings(file: UserFile, corrections: Corrections = {}): Promise<ReadHoldings> {
  const sheet = await openSheet(file, HOLDING_HEADINGS, ['account', 'code'], corrections)
  const { table, layout } = sheet
  const figures = layout.headings.filter((_, place) => /^(qty|borrowed)$/.test(layout.columns[place] ?? ''))
  if (figures.length === 0) throw table.fault(layout.headingLine, { cause: 'missing-column', column: 'qty' })
  const heading = figures.find((each) => /[(\n](?!(shares?|股)\)?$)/i.test(each))
  if (heading) throw table.fault(layout.headingLine, { cause: 'limit-unit', heading })
  const { groups, ...rest } = readGroups<HoldingColumn, { line: number; holding: Holding }>(
    sheet,
    (row) => `${accountKey(row.cell('account'))}\n${parseCode(row.cell('code')) ?? `line ${row.line}`}`,
    (row, [earlier]) => {
      const [account, code] = [accountIn(row), parseCode(row.cell('code')) ?? row.fail(row.wrong('code', 'code'))]
      if (earlier) row.fail({ cause: 'repeated-holding', account, code, line: earlier.line })
      if (row.cell('qty') + row.cell('borrowed') === '') row.fail(row.wrong('qty', 'shares'))
      return {
        line: row.line,
        holding: { account, code, qty: sharesIn(row, 'qty'), borrowed: sharesIn(row, 'borrowed') },
      }
    },
  )
  if (groups.length > MAX_HOLDINGS)
    throw table.fault(null, { cause: 'too-many-rows', rows: groups.length, most: MAX_HOLDINGS })
  return { ...rest, holdings: groups.flat().map(({ holding }) => holding) }
}
