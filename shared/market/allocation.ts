import type { BlockShare } from './client-order'
import { type Money, NO_MONEY } from './money'

/**
 * Shares out whole units in proportion to `weights`, so that they add up exactly. Units left by rounding down go to the
 * largest remainders, and in a tie to the earlier share.
 */
function apportion(units: bigint, weights: readonly bigint[]): bigint[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0n)
  if (total === 0n) return weights.map(() => 0n)
  const parts = weights.map((weight) => ({ whole: (units * weight) / total, remainder: (units * weight) % total }))
  const spare = Number(parts.reduce((left, { whole }) => left - whole, units))
  const favoured = new Set([...parts].sort((a, b) => Math.sign(Number(b.remainder - a.remainder))).slice(0, spare))
  return parts.map((part) => part.whole + (favoured.has(part) ? 1n : 0n))
}

/** Each account's part of what a block has filled: pro rata, in whole lots, and never more than it asked for. */
export function allocateQty(filled: number, shares: readonly Pick<BlockShare, 'qty'>[], lot: number): number[] {
  const weights = shares.map(({ qty }) => BigInt(qty))
  const allocated = apportion(BigInt(Math.floor(filled / lot)), weights).map((lots) => Number(lots) * lot)
  // Only a gateway can report an odd lot. It goes to the first account that has room.
  const roomy = Math.max(
    0,
    shares.findIndex(({ qty }, index) => (allocated[index] ?? 0) < qty),
  )
  return allocated.map((qty, index) => (index === roomy ? qty + (filled % lot) : qty))
}

/** Shares out a sum in cents, or in tenths of a cent if it has them. `weights` are whole numbers. */
export function allocateMoney(amount: Money, weights: readonly (number | bigint)[]): Money[] {
  const scale = 10 ** Math.max(2, amount.decimalPlaces())
  const units = BigInt(amount.times(scale).toFixed(0))
  return apportion(units, weights.map(BigInt)).map((part) => NO_MONEY.plus(part.toString()).div(scale))
}
