import { matchedAt } from '#shared/market/auction'
import { atOrBetter, bookSide, type Instruction, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import { limitAt } from '#shared/rules/auction-limits'
import { type AuctionTimes, comingAuction } from '#shared/rules/auction-times'
import { auctionIn } from '#shared/rules/permissions'
import type { Quoted } from '../../../state/selectors'
import { auctionTarget, isInAuction, type StockOrders } from './stock-orders'

/** Where the desk's quantity in one stock stands. Each share is in exactly one of these. */
export interface Quantities {
  /** In the book, and would fill if the auction matched now. */
  readonly fills: number
  /** In the book, and would not. */
  readonly misses: number
  /** In the book, but the feed cannot tell whether it would fill. */
  readonly unknown: number
  /** In the book before the auction starts. */
  readonly resting: number
  /** A plan or a hold will send it to this auction. */
  readonly toSend: number
  readonly cannotSend: number
  /** The unsent part of client orders that are worked by hand. */
  readonly byHand: number
  /** It is not for this auction. */
  readonly later: number
}

export interface BoardRow extends Quantities {
  readonly code: string
  readonly quoted: Quoted
  /** The auction that is on, or else the next. */
  readonly times: AuctionTimes | null
  readonly isOn: boolean
  /** Everything but `later`, by side. */
  readonly buy: number
  readonly sell: number
  /** The larger side's part of the IEV, in per cent. With any `unknown`, it is the most that it can be. */
  readonly share: number | null
  /** The number of orders whose price keeps them out of the auction's price limits. */
  readonly outsideBand: number
  /** The first reason for `cannotSend`, if the host gave one. */
  readonly obstacle: Refusal | null
}

type Priced = Pick<Instruction, 'side' | 'price'>

/** Beyond the limit at which the auction could trade with it: a buy below the band, or a sell above it. */
function isShortOfBand({ side, price }: Priced, { limits }: Quoted): boolean {
  const edge = limitAt(limits, bookSide(side), side === 'buy' ? 'lower' : 'upper')
  return price !== null && edge !== null && !atOrBetter(bookSide(side), price, edge)
}

function isOutsideBand(order: Priced, quoted: Quoted): boolean {
  const { side, price } = order
  const edge = limitAt(quoted.limits, bookSide(side), side === 'buy' ? 'upper' : 'lower')
  return isShortOfBand(order, quoted) || (price !== null && edge !== null && !atOrBetter(bookSide(side), edge, price))
}

/**
 * How much of an open order would fill now, or null if that cannot be told. Without an outlook only a price worse than
 * the IEP is certain: even a better one can be left over behind at-auction orders.
 */
export function wouldFillOf({ outlook, side, price }: OrderView, iep: Price | null): number | null {
  if (outlook?.auction) return outlook.auction.wouldFill
  return price !== null && iep !== null && !atOrBetter(bookSide(side), price, iep) ? 0 : null
}

/** The closing auction takes no orders in its first minute, which only delays a plan. */
function obstacleOf({ waiting }: ClientOrderView, { phase }: Quoted): Refusal | null {
  return phase === 'cas-reference' && waiting?.cause === 'not-allowed-now' ? null : waiting
}

/** With `isStale`, the IEP may be out of date, so nothing is inferred from it. */
export function boardRow({ orders, clientOrders }: StockOrders, quoted: Quoted, isStale: boolean): BoardRow {
  const times = comingAuction(quoted.hours)
  const isOn = auctionIn(quoted.phase) !== null && !quoted.lacks?.includes('phase')
  const indicative = isOn && !isStale ? quoted.indicative : null
  const sums = { fills: 0, misses: 0, unknown: 0, resting: 0, toSend: 0, cannotSend: 0, byHand: 0, later: 0 }
  const [sides, mayFill] = [
    { buy: 0, sell: 0 },
    { buy: 0, sell: 0 },
  ]
  let outsideBand = 0
  let obstacle: Refusal | null = null
  function add(part: keyof Quantities, side: Side, qty: number): void {
    sums[part] += qty
    if (part !== 'later') sides[side] += qty
    if (part === 'fills' || part === 'unknown') mayFill[side] += qty
  }

  for (const order of orders) {
    const [side, qty] = [bookSide(order.side), order.qty - order.filled]
    if (!times || !isInAuction(order, times)) add('later', side, qty)
    else if (order.status === 'held') {
      const isOutside = isOn && isOutsideBand(order, quoted)
      add(order.goesAt === null ? 'cannotSend' : 'toSend', side, qty)
      if (isOutside) outsideBand++
    } else if (!isOn) add('resting', side, qty)
    else {
      const fills = wouldFillOf(order, indicative?.price ?? null)
      add(fills === null ? 'unknown' : 'misses', side, qty - (fills ?? 0))
      add('fills', side, fills ?? 0)
      if (isShortOfBand(order, quoted)) outsideBand++
    }
  }
  for (const order of clientOrders) {
    const [side, { left, filled, working }] = [bookSide(order.side), order]
    const target = times && (order.plan.length === 0 ? order.qty : auctionTarget(order, quoted, times))
    const due = Math.min(left, Math.max(0, (target ?? 0) - filled - working))
    add('later', side, left - due)
    if (due === 0) continue
    const why = isOn ? obstacleOf(order, quoted) : null
    obstacle ??= why
    add(order.plan.length === 0 ? 'byHand' : why ? 'cannotSend' : 'toSend', side, due)
    if (isOn && working === 0 && isShortOfBand(order, quoted)) outsideBand++
  }

  const iev = indicative ? matchedAt(indicative) : 0
  const share = iev > 0 ? Math.min(100, (100 * Math.max(mayFill.buy, mayFill.sell)) / iev) : null
  return { code: quoted.code, quoted, times, isOn, ...sums, ...sides, share, outsideBand, obstacle }
}
