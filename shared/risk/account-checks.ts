import type { CashLimits, ClientAccount, Holding } from '../market/client-account'
import { type Currency, currencyOf } from '../market/currency'
import { formatMoney, type Money, NO_MONEY } from '../market/money'
import { type OrderSide, totalQty } from '../market/order'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { tradeValue } from '../rules/reference-data'
import { type Position, reachedQty, reachedValue, type WorkingPart } from './position'
import type { PricedInstrument } from './valuation'

/** More lots than any account could deal in. An order of this size that passes shows that nothing limits it. */
const UNLIMITED_LOTS: number = 2 ** 40

export type QtyBySide = Readonly<Record<OrderSide, number>>

/** One account's day in one instrument, apart from the order that is being checked. */
export interface AccountState {
  readonly account: ClientAccount
  readonly instrument: PricedInstrument
  readonly holding: Holding | undefined
  readonly filled: QtyBySide
  readonly working: readonly WorkingPart[]
  /** Buys filled and working, less the proceeds of sales, across every instrument of this currency. */
  cashUsed(): Money
}

export interface CheckedOrder {
  readonly side: OrderSide
  /** The order's total. */
  readonly qty: number
  /** The part that has not filled. */
  readonly remaining: number
  /** What it is valued at. Null if no price is known. */
  readonly price: Price | null
}

export function cashLimitsIn({ limits }: ClientAccount, currency: Currency): CashLimits {
  const isLimited = Object.values(limits).some(({ buyingPower }) => buyingPower !== null)
  return limits[currency] ?? { buyingPower: isLimited ? '0' : null, orderLimit: null, positionLimit: null }
}

export function netOf(filled: QtyBySide): number {
  return filled.buy - filled.sell - filled['short-sell']
}

/** A future has no holdings and no borrow. */
function checkShares({ side, remaining: qty }: CheckedOrder, state: AccountState): Refusal | null {
  const { account, instrument, holding, filled, working } = state
  if (side === 'buy' || instrument.terms.contract) return null
  const supply = side === 'sell' ? (holding?.qty ?? 0) + filled.buy : (holding?.borrowed ?? 0)
  const used = filled[side] + totalQty(working.filter((each) => each.side === side))
  if (qty <= supply - used) return null
  const figures = { account: account.id, qty, available: Math.max(0, supply - used), used }
  return side === 'sell'
    ? { cause: 'holdings', ...figures, held: supply }
    : { cause: 'borrow', ...figures, borrowed: supply }
}

function* valueBreaches({ side, qty, remaining, price }: CheckedOrder, state: AccountState): Generator<Refusal> {
  const [{ account, instrument, holding, filled, working }, { terms }] = [state, state.instrument]
  const currency = currencyOf(terms)
  const limits = cashLimitsIn(account, currency)
  const position: Position = { net: (holding?.qty ?? 0) + netOf(filled), working }
  // A future is paid for with margin, which is not modelled.
  const buyingPower = side === 'buy' && !terms.contract ? limits.buyingPower : null
  const positionLimit =
    remaining > 0 && reachedQty({ side, qty: remaining }, position) > 0 ? limits.positionLimit : null
  if ((buyingPower ?? limits.orderLimit ?? positionLimit) === null) return
  if (price === null) {
    yield { cause: 'no-valuation-price' }
    return
  }
  const worth = (shares: number): { qty: number; price: Price; value: Money } => ({
    qty: shares,
    price,
    value: tradeValue(terms, price, shares),
  })
  const cash = buyingPower === null ? null : NO_MONEY.plus(buyingPower).minus(state.cashUsed())
  const checks = [
    ['credit', cash && formatMoney(cash.isNegative() ? NO_MONEY : cash), () => worth(remaining)],
    ['account-order-limit', limits.orderLimit, () => worth(qty)],
    [
      'account-position-limit',
      positionLimit,
      () => reachedValue({ side, price, qty: remaining }, position, instrument),
    ],
  ] as const
  for (const [cause, limit, valued] of checks) {
    const figures = limit === null ? null : valued()
    if (limit !== null && figures?.value.gt(limit))
      yield { cause, account: account.id, currency, limit, ...figures, value: formatMoney(figures.value) }
  }
}

/** Every limit that the order would break, in the order that they are reported. */
export function* accountBreaches(order: CheckedOrder, state: AccountState): Generator<Refusal> {
  const [{ account }, { code }] = [state, state.instrument.terms]
  if (account.restricted.includes(code)) yield { cause: 'restricted', account: account.id, code }
  const shortOfShares = checkShares(order, state)
  if (shortOfShares) yield shortOfShares
  yield* valueBreaches(order, state)
}

/** The most lots that pass a check which every smaller order passes too. Null if there is no such limit. */
export function mostLotsPassing(passes: (lots: number) => boolean): number | null {
  if (passes(UNLIMITED_LOTS)) return null
  let [most, tooMany] = [0, UNLIMITED_LOTS]
  while (tooMany - most > 1) {
    const middle = Math.floor((most + tooMany) / 2)
    if (passes(middle)) most = middle
    else tooMany = middle
  }
  return most
}

/** The largest order, in whole lots, that breaks no limit. Null if nothing limits it. */
export function mostAllowed(side: OrderSide, price: Price | null, state: AccountState): number | null {
  const [{ lot }, cashUsed] = [state.instrument.terms, state.cashUsed()]
  const passes = (lots: number): boolean => {
    const order = { side, price, qty: lots * lot, remaining: lots * lot }
    return accountBreaches(order, { ...state, cashUsed: () => cashUsed }).next().done === true
  }
  const lots = mostLotsPassing(passes)
  return lots === null ? null : lots * lot
}
