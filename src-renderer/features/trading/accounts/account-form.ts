import { parseAmount, parseCodes, parseRate } from '#shared/market/account-values'
import { BCAN, type CashLimits, type ClientAccount } from '#shared/market/client-account'
import { CURRENCIES, type Currency } from '#shared/market/currency'
import type { Language } from '#shared/market/language'
import { plain } from '#shared/market/typed'
import { EVERY_ACCOUNT } from '#shared/protocol/account-files'
import { ACCOUNT } from '#shared/protocol/request-fields'
import { text } from '#shared/text/catalogue'
import { grouped } from '#shared/text/format/numbers'
import { wrongValue } from '../../../ui/labelled'

const { accounts: words } = text

export const LIMITS = ['buyingPower', 'orderLimit', 'positionLimit'] as const

export type TypedLimits = Readonly<Record<keyof CashLimits, string>> & { readonly isUsed: boolean }

/** An account as typed. */
export interface AccountForm extends Readonly<Record<Currency, TypedLimits>> {
  readonly id: string
  readonly name: string
  readonly language: Language
  readonly bcan: string
  readonly commission: string
  readonly minimum: string
  readonly restricted: string
}

export function formOf(account: ClientAccount | undefined): AccountForm {
  const { id = '', name = '', language = 'en', bcan, commission, limits = {}, restricted = [] } = account ?? {}
  const typed = (currency: Currency): TypedLimits => ({
    isUsed: currency in limits || (currency === 'HKD' && Object.keys(limits).length === 0),
    buyingPower: grouped(limits[currency]?.buyingPower ?? ''),
    orderLimit: grouped(limits[currency]?.orderLimit ?? ''),
    positionLimit: grouped(limits[currency]?.positionLimit ?? ''),
  })
  return {
    id,
    name,
    language,
    bcan: bcan ?? '',
    commission: commission ? `${commission.percent}%` : '',
    minimum: commission?.minimum ?? '',
    restricted: restricted.join(' '),
    HKD: typed('HKD'),
    RMB: typed('RMB'),
    USD: typed('USD'),
  }
}

/** The account, or a sentence that names the first field that is wrong. */
export function accountOf(form: AccountForm): ClientAccount | string {
  const errors: string[] = []
  function amount(field: string, typed: string): string | null {
    const value = parseAmount(plain(typed))
    if (value === null && plain(typed) !== '') errors.push(wrongValue(field, typed, 'money'))
    return value
  }
  const [id, name, bcan, rate] = [
    plain(form.id),
    plain(form.name),
    plain(form.bcan).toUpperCase(),
    plain(form.commission),
  ]
  const [percent, restricted] = [parseRate(rate, null), parseCodes(form.restricted)]
  if (!ACCOUNT.test(id) || id === EVERY_ACCOUNT) return wrongValue(words.account, form.id, 'account')
  if (!/^\P{C}{0,200}$/u.test(name)) return wrongValue(words.name, form.name, 'text')
  if (bcan !== '' && !BCAN.test(bcan)) return wrongValue(words.bcan, form.bcan, 'bcan')
  if (rate !== '' && percent === null) return wrongValue(words.commission, form.commission, 'commission')
  if (!restricted) return wrongValue(words.restricted, form.restricted, 'codes')
  const minimum = amount(words.minimumCommission, form.minimum)
  const limits: Partial<Record<Currency, CashLimits>> = {}
  for (const currency of CURRENCIES.filter((each) => form[each].isUsed)) {
    const [buyingPower = null, orderLimit = null, positionLimit = null] = LIMITS.map((limit) =>
      amount(`${words[limit]} ${currency}`, form[currency][limit]),
    )
    limits[currency] = { buyingPower, orderLimit, positionLimit }
  }
  const commission = (percent ?? minimum) === null ? null : { percent: percent ?? '0', minimum: minimum ?? '0' }
  return errors[0] ?? { id, name, language: form.language, bcan: bcan || null, commission, limits, restricted }
}
