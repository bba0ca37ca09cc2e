import type { OrderSide, OrderType } from '../../market/order'
import type { Price } from '../../market/price'
import type { OrderView, Outlook } from '../../protocol/views'
import type { PriceFormat } from '../../rules/terms'
import { count } from '../numbers'
import { capital, list, ordinal, plural } from './grammar'
import * as names from './names'

function priced(qty: number, price: string | null): string {
  return `${count(qty)} ${price === null ? 'at auction' : `at ${price}`}`
}

export const ticket = {
  title: 'Order ticket',
  amending: ({ id, code, side, type }: OrderView): string =>
    `Amending ${id}: ${names.side[side].toLowerCase()} ${code}, ${names.orderType[type].toLowerCase()}`,
  typesFrom: (types: readonly OrderType[], from: string | null): string =>
    `${capital(list(types.map((type) => names.orderType[type].toLowerCase())))} orders ${from === null ? 'are not taken again today' : `are taken from ${from}`}.`,
  side: 'Side',
  type: 'Order type',
  noMatch: 'nothing matches',
  matches: 'Matching instruments',
  price: 'Price',
  quantity: 'Quantity',
  newTotal: 'New total quantity',
  exempt: 'Exempt from the price floor',
  exemptHint: 'Index arbitrage, or hedging of stock futures or options',
  range: (lower: string, upper: string): string => `${lower} to ${upper}`,
  atIep: 'trades at the IEP',
  lots: (lots: number): string => plural(lots, 'lot'),
  lotOf: (lot: number): string => `lot ${count(lot)}`,
  needsPrice: 'Enter a price.',
  needsQty: 'Enter a quantity.',
  needsChange: 'Change the price or the quantity.',
  badPrice: 'A price is a number with at most three decimals, such as 31.90.',
  badQty: 'A quantity is a whole number, such as 2,000.',
  consideration: (amount: string): string => `HK$${amount}`,
  farFromNominal: (spreads: number, nominal: string): string =>
    `${plural(spreads, 'spread')} from the nominal price of ${nominal}.`,
  irrevocable: (until: string | null): string =>
    until === null ? 'It cannot be amended or cancelled.' : `No amending or cancelling until ${until}.`,
  losesPlace: 'It goes to the back of the queue.',
  send: (side: OrderSide, qty: number, price: string | null): string => `${names.side[side]} ${priced(qty, price)}`,
  sendAmend: (qty: number, price: string | null): string => `Amend to ${priced(qty, price)}`,
  stopAmending: 'Leave it as it is',
  accepted: (id: string): string => `Order ${id} accepted.`,
  amended: (id: string): string => `Order ${id} amended.`,
}

function outlook(order: OrderView, { qtyAhead, auction }: Outlook, px: PriceFormat): string {
  if (!auction) return qtyAhead === 0 ? 'First in line.' : `${count(qtyAhead)} ahead of it.`
  const { price, wouldFill, remainder } = auction
  const left = order.qty - order.filled - wouldFill
  const fate = remainder ? 'be cancelled at the match' : 'carry into continuous trading'
  if (price === null) return `Nothing would match now; it would ${fate}.`
  if (wouldFill === 0) return `None would fill at ${px(price)}; it would ${fate}.`
  if (left === 0) return `All ${count(wouldFill)} would fill now, at ${px(price)}.`
  return `${count(wouldFill)} would fill now; ${count(left)} would ${fate}.`
}

export const blotter = {
  orders: 'Orders',
  trades: 'Trades',
  messages: 'Messages',
  noOrders: 'You have no orders yet. Enter one in the order ticket.',
  noTrades: 'You have no trades yet.',
  noMessages: 'The exchange has told you nothing yet. Refusals, cancellations and fills are listed here.',
  next: 'What happens next, or why',
  counterparty: 'Counterparty',
  message: 'Message',
  queued: (position: number): string => `Queued, ${ordinal(position)}`,
  amend: 'Amend',
  cancel: 'Cancel',
  amendOrder: (id: string): string => `Amend ${id}`,
  cancelOrder: (id: string): string => `Cancel ${id}`,
  outlook,
  filledAt: (price: string, several: boolean): string => `Filled at ${several ? 'an average of ' : ''}${price}.`,
  fill: (side: OrderSide, qty: number, price: Price, px: PriceFormat): string =>
    `${{ buy: 'Bought', sell: 'Sold', 'short-sell': 'Sold short' }[side]} ${priced(qty, px(price))}.`,
  about: (order: string, code: string | null, sentence: string): string =>
    `${[order, code].filter(Boolean).join(' · ')}: ${sentence}`,
}
