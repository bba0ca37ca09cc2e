import { type Currency, currencyOf } from '#shared/market/currency'
import { type Money, NO_MONEY } from '#shared/market/money'
import { atOrBetter, bookSide, type OrderSide, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { isWithinClientLimit } from '#shared/risk/client-order-checks'
import { comingAuction } from '#shared/rules/auction-times'
import { checkAgainstReferenceData, checkAmend, checkPhase } from '#shared/rules/checks'
import { auctionIn } from '#shared/rules/permissions'
import { spreadsOf, tradeValue } from '#shared/rules/reference-data'
import type { Quoted } from '../../../state/selectors'
import { auctionTarget, isInAuction, type StockOrders } from './stock-orders'

/** `spreads` is positive towards the other side: up for a buy, and down for a sell. */
export type BulkAction =
  { readonly do: 'cancel' | 'to-iep' | 'fill' } | { readonly do: 'step'; readonly spreads: number }

/** What one request acts on: a client order or an exchange order. */
export type Target = {
  /** The client's reference, or the order's id. */
  readonly name: string
  readonly quoted: Quoted
  readonly side: OrderSide
  readonly price: Price | null
  /** All that has not filled. */
  readonly qty: number
  readonly takesPart: boolean
} & (
  | { readonly client: ClientOrderView; readonly children: readonly OrderView[] }
  | { readonly order: OrderView; readonly parent: ClientOrderView | undefined }
)

export type SkipCause =
  | 'not-in-auction'
  | 'at-market'
  | 'no-iep'
  | 'no-auction'
  | 'same-price'
  | 'fills-already'
  | 'no-fill-price'
  | 'not-in-book'
  | 'beyond-client-limit'
  | 'unanswered'

export interface Change {
  readonly target: Target
  readonly request: DealingRequest
  /** Null for a cancel. */
  readonly price: Price | null
}

export interface Skipped {
  readonly target: Target
  readonly why: SkipCause | Refusal
}

export interface BulkPlan {
  readonly changes: readonly Change[]
  readonly skipped: readonly Skipped[]
}

/**
 * A plan's exchange orders are reached through their client order, because a change to one would end the plan. An order
 * that is worked by hand is cancelled whole, but repriced through its exchange orders.
 */
export function targetsIn({ orders, clientOrders }: StockOrders, quoted: Quoted, isCancel: boolean): Target[] {
  const times = comingAuction(quoted.hours)
  const parents = new Map(clientOrders.map((each) => [each.reference, each]))
  const childrenOf = new Map<string, OrderView[]>()
  const targets: Target[] = []
  for (const order of orders) {
    const parent = parents.get(order.clientOrder ?? '')
    if (parent && (isCancel || parent.plan.length > 0 || parent.cancellation)) {
      if (!childrenOf.get(parent.reference)?.push(order)) childrenOf.set(parent.reference, [order])
      continue
    }
    const { id: name, side, price } = order
    const takesPart = times !== null && isInAuction(order, times)
    targets.push({ name, quoted, side, price, qty: order.qty - order.filled, takesPart, order, parent })
  }
  for (const client of clientOrders) {
    const { reference: name, side, price, plan, working, left } = client
    if (client.cancellation || (plan.length === 0 && !isCancel && working > 0)) continue
    const takesPart =
      times !== null &&
      (plan.length === 0 || working > 0 || (auctionTarget(client, quoted, times) ?? 0) > client.filled)
    targets.push({
      name,
      quoted,
      side,
      price,
      qty: working + left,
      takesPart,
      client,
      children: childrenOf.get(name) ?? [],
    })
  }
  return targets
}

function cancelOf(target: Target): Change | Skipped {
  const refusal = checkPhase('cancel', target.quoted)
  if ('client' in target) {
    const { reference, locked, left } = target.client
    if (refusal && locked > 0 && left === 0) return { target, why: refusal }
    return { target, request: { do: 'cancel-client-order', reference }, price: null }
  }
  const { id, status, awaiting } = target.order
  if (awaiting === 'cancel') return { target, why: 'unanswered' }
  return refusal && status === 'open'
    ? { target, why: refusal }
    : { target, request: { do: 'cancel', id }, price: null }
}

/** Why no new price can be given to it now, whatever the price is. */
export function whyFixed(target: Target): Skipped['why'] | null {
  if (!target.takesPart) return 'not-in-auction'
  if (target.price === null) return 'at-market'
  if ('client' in target) {
    if (target.client.plan.length === 0) return 'not-in-book'
    // The host replaces a plan's order by cancelling it.
    return target.client.locked > 0 ? checkPhase('cancel', target.quoted) : null
  }
  if (target.order.awaiting) return 'unanswered'
  return target.order.status === 'open' ? checkPhase('amend', target.quoted) : null
}

function repriced(target: Target, price: Price): Change | Skipped {
  if (price === target.price) return { target, why: 'same-price' }
  if ('client' in target) return { target, request: { do: 'amend-client-order', reference: target.name, price }, price }
  const { order, parent, quoted } = target
  if (parent && !isWithinClientLimit(parent, price)) return { target, why: 'beyond-client-limit' }
  const why =
    order.status === 'held'
      ? checkAgainstReferenceData({ ...order, price }, quoted.terms)
      : checkAmend(order, { price }, quoted)
  return why ? { target, why } : { target, request: { do: 'amend', id: order.id, price }, price }
}

/** For each order that would not fill, the price at which it would, or why there is none. */
export type FillPrices = ReadonlyMap<Target, Price | SkipCause>

function priceFor(action: BulkAction, target: Target, from: Price, fillPrices: FillPrices): Price | SkipCause {
  const { terms, phase, indicative } = target.quoted
  if (action.do === 'step') return spreadsOf(terms).step(from, target.side === 'buy' ? action.spreads : -action.spreads)
  if (!auctionIn(phase)) return 'no-auction'
  return action.do === 'fill' ? (fillPrices.get(target) ?? 'fills-already') : (indicative?.price ?? 'no-iep')
}

function outcomeOf(action: BulkAction, target: Target, fillPrices: FillPrices): Change | Skipped {
  if (action.do === 'cancel') return target.takesPart ? cancelOf(target) : { target, why: 'not-in-auction' }
  const why = whyFixed(target)
  if (why || target.price === null) return { target, why: why ?? 'at-market' }
  const price = priceFor(action, target, target.price, fillPrices)
  return typeof price === 'string' ? { target, why: price } : repriced(target, price)
}

export function planBulk(action: BulkAction, targets: readonly Target[], fillPrices: FillPrices = new Map()): BulkPlan {
  const outcomes = targets.map((target) => outcomeOf(action, target, fillPrices))
  return { changes: outcomes.filter((each) => 'request' in each), skipped: outcomes.filter((each) => 'why' in each) }
}

/** The quantity of a client order that a cancel cannot take back in this phase. */
export function lockedQty({ target }: Change): number {
  return 'client' in target ? target.client.locked : 0
}

/** Whether the client would pay more, or receive less, than their limit allows now. */
export function loosensClientLimit({ target, price }: Change): boolean {
  return (
    'client' in target &&
    price !== null &&
    target.price !== null &&
    !atOrBetter(bookSide(target.side), target.price, price)
  )
}

/** How far the price moves, in per cent. */
export function percentMoved({ target, price }: Change): number {
  return price === null || target.price === null ? 0 : (100 * Math.abs(price - target.price)) / target.price
}

export interface Total {
  readonly side: Side
  readonly currency: Currency
  readonly orders: number
  readonly value: Money
  /** Orders that have no price of their own, in a stock that has none either. */
  readonly unvalued: number
}

/** An order counts at its new price. A cancelled one counts at its own, or else at the market's. */
export function totalsOf(changes: readonly Change[]): Total[] {
  const totals = new Map<string, Total>()
  for (const change of changes) {
    const { quoted, qty, price: own } = change.target
    const [side, currency] = [bookSide(change.target.side), currencyOf(quoted.terms)]
    const price = change.price ?? own ?? quoted.indicative?.price ?? quoted.nominal
    const was = totals.get(side + currency) ?? { side, currency, orders: 0, value: NO_MONEY, unvalued: 0 }
    const value = price === null ? was.value : was.value.plus(tradeValue(quoted.terms, price, qty - lockedQty(change)))
    totals.set(side + currency, {
      ...was,
      orders: was.orders + 1,
      value,
      unvalued: was.unvalued + Number(price === null),
    })
  }
  return [...totals].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, total]) => total)
}
