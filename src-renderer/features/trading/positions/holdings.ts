import { distinctAccounts, sameAccount } from '#shared/market/account'
import { type Money, NO_MONEY } from '#shared/market/money'
import { FLAT, netOf, type Position, unrealised, withTrade } from '#shared/market/position'
import { asPrice, PRICE_SCALE, type Price } from '#shared/market/price'
import type { Fill } from '#shared/protocol/views'
import type { Quoted } from '../../../state/selectors'

/** A line of the positions table: one instrument, or with no `held`, the account's total. */
export interface Holding {
  readonly account: string | undefined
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
  return { account, held: { quoted, position, averageCost }, realised: position.realised, unrealised: open }
}

export function holdingsOf(fills: readonly Fill[], instruments: readonly Quoted[]): Holding[] {
  return distinctAccounts(fills.map(({ account }) => account)).flatMap((account) => {
    const lines = instruments.flatMap((quoted) => {
      const own = fills.filter((fill) => sameAccount(fill.account, account) && fill.code === quoted.code)
      return own.length === 0 ? [] : holdingOf(account, quoted, own)
    })
    const sum = (field: 'realised' | 'unrealised'): Money =>
      lines.reduce((total, line) => total.plus(line[field]), NO_MONEY)
    return [...lines, { account, realised: sum('realised'), unrealised: sum('unrealised') }]
  })
}
