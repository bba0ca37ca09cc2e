import Decimal from 'decimal.js'
import type { IsoDate } from '../market/date'
import type { InstrumentClass } from '../market/instrument'
import { type Money, NO_MONEY } from '../market/money'
import { FIRST_DATE } from './rulebook'

export type ChargeName = 'stamp-duty' | 'sfc-levy' | 'afrc-levy' | 'trading-fee' | 'trading-tariff' | 'settlement-fee'

/** For each side of one trade: per cent of the consideration, kept between `least` and `most` dollars, or a fixed sum. */
export type ChargeRate =
  { readonly percent: string; readonly bounds?: readonly [least: string, most: string] } | { readonly dollars: string }

/** Each charge's rates in date order. Null is no charge from that date. */
export const CHARGE_RATES: Readonly<Record<ChargeName, readonly (readonly [from: string, rate: ChargeRate | null])[]>> =
  {
    'stamp-duty': [
      [FIRST_DATE, { percent: '0.1' }],
      ['2021-08-01', { percent: '0.13' }],
      ['2023-11-17', { percent: '0.1' }],
    ],
    'sfc-levy': [
      [FIRST_DATE, { percent: '0.003' }],
      ['2014-11-01', { percent: '0.0027' }],
    ],
    'afrc-levy': [['2022-01-01', { percent: '0.00015' }]],
    'trading-fee': [
      [FIRST_DATE, { percent: '0.005' }],
      ['2023-01-01', { percent: '0.00565' }],
    ],
    'trading-tariff': [
      [FIRST_DATE, { dollars: '0.50' }],
      ['2023-01-01', null],
    ],
    'settlement-fee': [
      [FIRST_DATE, { percent: '0.002', bounds: ['2', '100'] }],
      ['2025-06-30', { percent: '0.0042' }],
    ],
  }

const FREE_OF_STAMP_DUTY: readonly InstrumentClass[] = ['etf', 'leveraged', 'warrant', 'cbbc', 'debt']

export interface Charges {
  readonly items: readonly (readonly [ChargeName, Money])[]
  readonly total: Money
}

export function chargeRatesOn(date: IsoDate, instrumentClass: InstrumentClass): (readonly [ChargeName, ChargeRate])[] {
  return (Object.keys(CHARGE_RATES) as ChargeName[]).flatMap((name) => {
    const rate = CHARGE_RATES[name].filter(([from]) => from <= date).at(-1)?.[1]
    const exempt = name === 'stamp-duty' && FREE_OF_STAMP_DUTY.includes(instrumentClass)
    return rate && !exempt ? [[name, rate] as const] : []
  })
}

/** Stamp duty is rounded up to a dollar, and the rest to the nearest cent. */
function amountOf(name: ChargeName, rate: ChargeRate, consideration: Money): Money {
  if ('dollars' in rate) return NO_MONEY.plus(rate.dollars)
  const exact = consideration.times(rate.percent).div(100)
  if (name === 'stamp-duty') return exact.ceil()
  return (rate.bounds ? exact.clampedTo(...rate.bounds) : exact).toDecimalPlaces(2, Decimal.ROUND_HALF_UP)
}

/** On one side of one trade. Null for futures, whose fees are not known. */
export function chargesOn(consideration: Money, instrumentClass: InstrumentClass, date: IsoDate): Charges | null {
  if (instrumentClass === 'future') return null
  const items = chargeRatesOn(date, instrumentClass).map(
    ([name, rate]) => [name, amountOf(name, rate, consideration)] as const,
  )
  return { items, total: items.reduce((sum, [, amount]) => sum.plus(amount), NO_MONEY) }
}
