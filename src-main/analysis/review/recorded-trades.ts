import Decimal from 'decimal.js'
import type { BrokerOrder } from '#shared/market/broker-record'
import { totalQty } from '#shared/market/order'
import { asPrice, formatPrice, MAX_PRICE, PRICE_SCALE } from '#shared/market/price'
import type { Time } from '#shared/market/time'

/** A recorded fill or average, with the range of prices that it can represent. */
export interface RecordedTrade {
  readonly at: Time | null
  readonly qty: number
  readonly written: string | null
  readonly low: number
  readonly high: number
  readonly isAverage: boolean
}

/** An average may be rounded or cut at its last decimal, and a spreadsheet drops final zeros. */
function averageTrade(written: string | null, qty: number, at: Time | null): RecordedTrade {
  if (written === null) return { at, qty, written, low: 0, high: MAX_PRICE, isAverage: true }
  const average = new Decimal(written)
  const unit = Math.max(1, PRICE_SCALE / 10 ** Math.max(2, written.split('.')[1]?.length ?? 0))
  const thousandths = average.times(PRICE_SCALE)
  const [low, high] = [thousandths.floor().toNumber() - unit + 1, thousandths.ceil().toNumber() + unit - 1]
  return { at, qty, written: average.toFixed(Math.max(2, average.decimalPlaces())), low, high, isAverage: true }
}

export function tradesIn({ outcome: { fills, filled, averagePrice }, fillOnly }: BrokerOrder): RecordedTrade[] {
  const [only] = fills
  const isListed = totalQty(fills) === filled
  if (isListed && fills.every(({ price }) => price !== null)) {
    return fills.map(({ at, qty, price }) => {
      const exact = price ?? asPrice(0)
      // A statement may give an order's fills as one row.
      return { at, qty, written: formatPrice(exact), low: exact, high: exact, isAverage: fillOnly }
    })
  }
  return [averageTrade(averagePrice, filled ?? 0, isListed && fills.length === 1 ? (only?.at ?? null) : null)]
}

export function averageOf(trades: readonly RecordedTrade[]): string | null {
  if (trades.length === 1) return trades[0]?.written ?? null
  const paid = trades.reduce((sum, { low, qty }) => sum.plus(new Decimal(low).times(qty)), new Decimal(0))
  return formatPrice(asPrice(paid.div(totalQty(trades)).round().toNumber()))
}
