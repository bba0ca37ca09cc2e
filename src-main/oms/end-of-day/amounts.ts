import Decimal from 'decimal.js'
import { allocateMoney } from '#shared/market/allocation'
import type { Commission } from '#shared/market/client-account'
import { type Money, NO_MONEY } from '#shared/market/money'
import type { OrderSide } from '#shared/market/order'
import type { ChargeName } from '#shared/rules/charges'

/** The money of a fill or an allocation, in the instrument's currency. */
export interface Amounts {
  readonly qty: number
  readonly consideration: Money
  /** Only the charges that apply. Null where they are not known, as for a future. */
  readonly charges: ReadonlyMap<ChargeName, Money> | null
  /** Null where the charges are not known. */
  readonly commission: Money | null
}

export function sumOf(amounts: Iterable<Money>): Money {
  let sum = NO_MONEY
  for (const amount of amounts) sum = sum.plus(amount)
  return sum
}

/** What the account receives. It is negative when the account pays. */
export function netAmount(side: OrderSide, { consideration, charges, commission }: Amounts): Money | null {
  if (!charges) return null
  const costs = sumOf(charges.values()).plus(commission ?? 0)
  return (side === 'buy' ? consideration.neg() : consideration).minus(costs)
}

/** For one whole order, to the nearest cent. */
export function commissionOn(consideration: Money, terms: Commission | null | undefined): Money {
  if (!terms) return NO_MONEY
  const earned = consideration.times(terms.percent).div(100)
  return (earned.lt(terms.minimum) ? NO_MONEY.plus(terms.minimum) : earned).toDecimalPlaces(2, Decimal.ROUND_HALF_UP)
}

/** The parts must be of one instrument. */
export function totalOf(parts: readonly Amounts[]): Amounts {
  const charges = new Map<ChargeName, Money>()
  for (const part of parts)
    for (const [name, amount] of part.charges ?? []) charges.set(name, amount.plus(charges.get(name) ?? 0))
  const isKnown = parts.every((part) => part.charges)
  return {
    qty: parts.reduce((sum, { qty }) => sum + qty, 0),
    consideration: sumOf(parts.map(({ consideration }) => consideration)),
    charges: isKnown ? charges : null,
    commission: isKnown ? sumOf(parts.flatMap(({ commission }) => commission ?? [])) : null,
  }
}

export function negated({ qty, consideration, charges, commission }: Amounts): Amounts {
  return {
    qty: -qty,
    consideration: consideration.neg(),
    charges: charges && new Map(Array.from(charges, ([name, amount]) => [name, amount.neg()])),
    commission: commission && NO_MONEY.minus(commission),
  }
}

/** Shares out the consideration and each charge by quantity, so that each adds up exactly. */
export function sharedOut(total: Amounts, quantities: readonly number[]): Omit<Amounts, 'commission'>[] {
  const considerations = allocateMoney(total.consideration, quantities)
  const charges = Array.from(total.charges ?? [], ([name, sum]) => [name, allocateMoney(sum, quantities)] as const)
  return quantities.map((qty, index) => ({
    qty,
    consideration: considerations[index] ?? NO_MONEY,
    charges: total.charges && new Map(charges.map(([name, parts]) => [name, parts[index] ?? NO_MONEY])),
  }))
}
