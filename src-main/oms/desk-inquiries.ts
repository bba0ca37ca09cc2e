import { CURRENCIES } from '#shared/market/currency'
import { formatMoney } from '#shared/market/money'
import type { OrderSide } from '#shared/market/order'
import type { DeskInquiry } from '#shared/protocol/desk-requests'
import type { AccountsView, MostAllowed } from '#shared/protocol/desk-views'
import { mostAllowed } from '#shared/risk/account-checks'
import { valuationPrice } from '#shared/risk/valuation'
import type { RiskCheck } from './checks/risk-check'
import type { Desk } from './desk/desk'
import type { ExecutionVenue } from './desk/execution-venue'

export function accountsView(
  { accounts }: Desk,
  { exposure }: RiskCheck,
  withoutHoldings: boolean = false,
): AccountsView {
  const views = accounts.accounts.map((account) => {
    const used = CURRENCIES.flatMap((currency) => {
      const cash = exposure.cashUsed(currency, { account: account.id, countsReserved: true })
      return cash.isZero() && !account.limits[currency] ? [] : [[currency, formatMoney(cash)] as const]
    })
    return { ...account, cashUsed: Object.fromEntries(used) }
  })
  return { accounts: views, holdings: withoutHoldings ? [] : accounts.holdings, restricted: accounts.restricted }
}

/** What the account's own limits allow. The dealer's limits and the exchange's largest order are checked separately. */
export function mostAllowedFor(
  { account: id, code, price }: Extract<DeskInquiry, { do: 'most-allowed' }>,
  { accounts }: Desk,
  venue: Pick<ExecutionVenue, 'instrument'>,
  risk: RiskCheck,
): MostAllowed {
  const [account, instrument] = [accounts.account(id), venue.instrument(code)]
  const isBarred = accounts.restricted.includes(code) || (accounts.size > 0 && id !== undefined && !account)
  const state = account && instrument && risk.stateOf(account, instrument, { countsReserved: true })
  function most(side: OrderSide): number | null {
    if (isBarred) return 0
    return state ? mostAllowed(side, valuationPrice({ side, price }, instrument, null), state) : null
  }
  return { buy: most('buy'), sell: most('sell'), 'short-sell': most('short-sell') }
}
