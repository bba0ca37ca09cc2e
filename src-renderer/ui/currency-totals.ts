import { CURRENCIES, type Currency } from '#shared/market/currency'
import { formatMoney, type Money, NO_MONEY } from '#shared/market/money'
import { money } from '#shared/text/en/desk-refusals'

export interface CurrencyAmount {
  readonly currency: Currency
  readonly value: Money
}

/** One total for each currency, as text. There is no exchange rate with which to add them. */
export function currencyTotals(amounts: readonly CurrencyAmount[]): string[] {
  return CURRENCIES.flatMap((currency) => {
    const parts = amounts.filter((amount) => amount.currency === currency)
    const sum = parts.reduce((total, { value }) => total.plus(value), NO_MONEY)
    return parts.length > 0 ? money(formatMoney(sum), currency) : []
  })
}
