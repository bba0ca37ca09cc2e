import { distinctAccounts, sameAccount } from '#shared/market/account'
import { CURRENCIES, type Currency, currencyOf } from '#shared/market/currency'
import { type Money, NO_MONEY } from '#shared/market/money'
import { FLAT, netOf, type Position, unrealised, withTrade } from '#shared/market/position'
import { asPrice, PRICE_SCALE, type Price } from '#shared/market/price'
import type { Fill } from '#shared/protocol/views'
import type { Quoted } from '../../../state/selectors'

/** A line of the positions table: one instrument, or with no `held`, the account's total in one currency. */
export interface Holding {
  readonly account: string | undefined
  readonly currency: Currency
  readonly held?: {
    readonly quoted: Quoted
    readonly position: Position
    readonly averageCost: Price | null
  }
  readonly realised: Money
  readonly unrealised: Money
}

function holdingOf(account: string | undefined, quoted: Quoted, fills: readonly Fill[]): Holding {
  const multiplier = quoted.terms.contract?.multiplier ?? 1
  const position = fills.reduce((sum, fill) => withTrade(sum, fill, multiplier), FLAT)
  const net = netOf(position)
  const averageCost =
    net === 0
      ? null
      : asPrice(
          position.cost
            .times(PRICE_SCALE)
            .div(net * multiplier)
            .round()
            .toNumber(),
        )
  const open = quoted.nominal === null ? NO_MONEY : unrealised(position, quoted.nominal, multiplier)
  return {
    account,
    currency: currencyOf(quoted.terms),
    held: { quoted, position, averageCost },
    realised: position.realised,
    unrealised: open,
  }
}

export function holdingsOf(fills: readonly Fill[], instruments: readonly Quoted[]): Holding[] {
  return distinctAccounts(fills.map(({ account }) => account)).flatMap((account) => {
    const lines = instruments.flatMap((quoted) => {
      const own = fills.filter((fill) => sameAccount(fill.account, account) && fill.code === quoted.code)
      return own.length === 0 ? [] : holdingOf(account, quoted, own)
    })
    return CURRENCIES.flatMap((currency) => {
      const own = lines.filter((line) => line.currency === currency)
      const sum = (field: 'realised' | 'unrealised'): Money =>
        own.reduce((total, line) => total.plus(line[field]), NO_MONEY)
      return own.length === 0
        ? []
        : [...own, { account, currency, realised: sum('realised'), unrealised: sum('unrealised') }]
    })
  })
}
