/** What a counter trades in. */
export const CURRENCIES = ['HKD', 'RMB', 'USD'] as const
export type Currency = (typeof CURRENCIES)[number]

export function currencyOf(instrument: { readonly currency?: Currency } | undefined): Currency {
  return instrument?.currency ?? 'HKD'
}

const SPELLINGS: Readonly<Record<Currency, RegExp>> = {
  HKD: /^(HKD|HK\$|港[幣币元])$/,
  RMB: /^(RMB|CNY|CNH|人民[幣币])$/,
  USD: /^(USD|US\$|美[元金])$/,
}

export function parseCurrency(text: string): Currency | null {
  return CURRENCIES.find((currency) => SPELLINGS[currency].test(text.trim().toUpperCase())) ?? null
}
