import Decimal from 'decimal.js'
import type { InstrumentClass } from '../market/instrument'
import { type Money, NO_MONEY } from '../market/money'

export type ChargeName = 'stamp-duty' | 'sfc-levy' | 'afrc-levy' | 'trading-fee' | 'settlement-fee'

/** Today's, in per cent of the consideration, on each side. */
const CHARGE_RATES: Readonly<Record<ChargeName, string>> = {
  'stamp-duty': '0.1',
  'sfc-levy': '0.0027',
  'afrc-levy': '0.00015',
  'trading-fee': '0.00565',
  'settlement-fee': '0.0042',
}

const FREE_OF_STAMP_DUTY: readonly InstrumentClass[] = ['etf', 'leveraged', 'warrant', 'cbbc', 'debt']

export interface Charges {
  readonly items: readonly (readonly [ChargeName, Money])[]
  readonly total: Money
}

/** Stamp duty is rounded up to a dollar, and the rest to the nearest cent. Null for futures, whose fees are not known. */
export function chargesOn(consideration: Money, instrumentClass: InstrumentClass): Charges | null {
  if (instrumentClass === 'future') return null
  const names = (Object.keys(CHARGE_RATES) as ChargeName[]).filter(
    (name) => name !== 'stamp-duty' || !FREE_OF_STAMP_DUTY.includes(instrumentClass),
  )
  const items = names.map((name): [ChargeName, Money] => {
    const exact = consideration.times(CHARGE_RATES[name]).div(100)
    return [name, name === 'stamp-duty' ? exact.ceil() : exact.toDecimalPlaces(2, Decimal.ROUND_HALF_UP)]
  })
  return { items, total: items.reduce((sum, [, amount]) => sum.plus(amount), NO_MONEY) }
}
