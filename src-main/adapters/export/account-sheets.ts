import type { CashLimits, ClientAccount } from '#shared/market/client-account'
import { EVERY_ACCOUNT } from '#shared/protocol/account-files'
import type { AccountBook } from '#shared/risk/account-book'
import type { Catalogue } from '#shared/text/catalogue'
import { EXCEL_DIGITS } from '../tables/table-file'
import { type Cell, figure, type Sheet } from './sheet-file'

type Words = Catalogue['accounts']

/** A number that is too long for Excel is written as text, so that it keeps every digit. */
function amount(value: string | null | undefined): Cell {
  return value ? (value.length < EXCEL_DIGITS ? figure(value) : value) : null
}

/** One row for each currency. Only the first has the account's other details. */
function accountRows({ id, name, limits, commission, bcan, language, restricted }: ClientAccount): Cell[][] {
  const currencies: [string | null, Partial<CashLimits>][] = Object.entries(limits)
  const details = [
    commission && `${commission.percent}%`,
    amount(commission?.minimum),
    bcan,
    language,
    restricted.join(' '),
  ]
  return (currencies.length > 0 ? currencies : [[null, {} as Partial<CashLimits>] as const]).map(
    ([currency, cash], index) => [
      id,
      name,
      currency,
      ...[cash.buyingPower, cash.orderLimit, cash.positionLimit].map(amount),
      ...details.map((cell) => (index === 0 ? cell : null)),
    ],
  )
}

/** In the form that `readAccounts` reads. */
export function accountsSheet({ accounts, restricted }: AccountBook, words: Words): Sheet {
  const headings = [
    words.account,
    words.name,
    words.currency,
    words.buyingPower,
    words.orderLimit,
    words.positionLimit,
    words.commission,
    words.minimumCommission,
    words.bcan,
    words.language,
    words.restricted,
  ]
  const firm = [EVERY_ACCOUNT, ...headings.slice(2).map(() => null), restricted.join(' ')]
  return {
    name: words.title,
    headings,
    rows: [...accounts.flatMap(accountRows), ...(restricted.length > 0 ? [firm] : [])],
  }
}

/** In the form that `readHoldings` reads. */
export function holdingsSheet({ holdings }: AccountBook, words: Words): Sheet {
  return {
    name: words.holdings,
    headings: [words.account, words.code, words.held, words.borrowed],
    rows: holdings.map(({ account, code, qty, borrowed }) => [account, code, figure(qty), figure(borrowed)]),
  }
}
