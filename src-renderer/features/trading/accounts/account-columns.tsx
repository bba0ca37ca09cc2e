import type { ReactNode } from 'react'
import { accountKey } from '#shared/market/account'
import type { CashLimits, ClientAccount, Holding } from '#shared/market/client-account'
import { CURRENCIES, type Currency } from '#shared/market/currency'
import { LANGUAGE_NAMES } from '#shared/market/language'
import { formatMoney, NO_MONEY } from '#shared/market/money'
import type { AccountView } from '#shared/protocol/desk-views'
import { cashLimitsIn } from '#shared/risk/account-checks'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import { termsFor } from '../../../state/selectors'
import type { Column } from '../../../ui/column'
import { NONE } from '../../../widgets/figures'

const { accounts: words } = text

/** An account in one currency. */
export interface AccountLine extends CashLimits {
  readonly account: ClientAccount
  readonly currency: Currency
  readonly used: string
  readonly left: string | null
}

export function linesOf(account: ClientAccount & Partial<AccountView>): AccountLine[] {
  const currencies = CURRENCIES.filter((currency) => account.limits[currency] ?? account.cashUsed?.[currency])
  return (currencies.length > 0 ? currencies : (['HKD'] as const)).map((currency) => {
    const [limits, used] = [cashLimitsIn(account, currency), account.cashUsed?.[currency] ?? '0']
    const left = limits.buyingPower && formatMoney(NO_MONEY.plus(limits.buyingPower).minus(used))
    return { account, currency, ...limits, used, left }
  })
}

export function lineKey({ account, currency }: AccountLine): string {
  return `${currency} ${account.id}`
}

export function holdingKey({ account, code }: Pick<Holding, 'account' | 'code'>): string {
  return `${code} ${accountKey(account)}`
}

function amountText(amount: string): string {
  const value = NO_MONEY.plus(amount)
  return `${value.lt(0) ? '−' : ''}${grouped(formatMoney(value.abs()))}`
}

function amountColumn(id: 'buyingPower' | 'used' | 'left' | 'orderLimit' | 'positionLimit'): Column<AccountLine> {
  function cell({ [id]: amount }: AccountLine): ReactNode {
    if (amount === null) return <span className="soft">{words.noLimit}</span>
    return <span className={id === 'left' && Number(amount) < 0 ? 'bad' : undefined}>{amountText(amount)}</span>
  }
  return { id, heading: words[id], right: true, cell, sortBy: (line) => Number(line[id] ?? Number.MAX_VALUE) }
}

function commissionText({ commission }: ClientAccount): ReactNode {
  if (!commission) return NONE
  const rate = `${commission.percent}%`
  return Number(commission.minimum) > 0 ? words.withMinimum(rate, grouped(commission.minimum)) : rate
}

function textColumn<Row>(id: string, heading: string, of: (row: Row) => string): Column<Row> {
  return { id, heading, cell: (row) => of(row) || NONE, fits: of, sortBy: of }
}

export const ACCOUNT_COLUMNS: readonly Column<AccountLine>[] = [
  textColumn('account', words.account, ({ account }) => account.id),
  {
    id: 'name',
    heading: words.name,
    cell: ({ account }) => account.name,
    sortBy: ({ account }) => account.name,
  },
  textColumn('currency', words.currency, ({ currency }) => currency),
  ...(['buyingPower', 'used', 'left', 'orderLimit', 'positionLimit'] as const).map(amountColumn),
  { id: 'commission', heading: words.commission, right: true, cell: ({ account }) => commissionText(account) },
  textColumn('bcan', words.bcan, ({ account }) => account.bcan ?? ''),
  textColumn('language', words.language, ({ account }) => LANGUAGE_NAMES[account.language]),
  {
    id: 'restricted',
    heading: words.restrictedTab,
    width: 6,
    overflow: 'elides',
    cell: ({ account }) => account.restricted.join(' ') || NONE,
  },
]

export function holdingColumns(accounts: readonly ClientAccount[]): Column<Holding>[] {
  const names = new Map(accounts.map(({ id, name }) => [accountKey(id), name]))
  return [
    textColumn('account', words.account, ({ account }) => account),
    {
      id: 'name',
      heading: words.name,
      cell: ({ account }) => names.get(accountKey(account)) ?? <span className="warning">{words.unknownAccount}</span>,
    },
    textColumn('code', words.code, ({ code }) => code),
    {
      id: 'instrument',
      heading: words.instrument,
      cell: ({ code }) => termsFor(code)?.name ?? <span className="soft">{words.notListed}</span>,
    },
    { id: 'held', heading: words.held, right: true, cell: ({ qty }) => count(qty), sortBy: ({ qty }) => qty },
    {
      id: 'borrowed',
      heading: words.borrowed,
      right: true,
      cell: ({ borrowed }) => count(borrowed),
      sortBy: ({ borrowed }) => borrowed,
    },
  ]
}
