import { type Ending, isAuctionType, type OrderSide, type OrderType } from '../../market/order'
import type { Price } from '../../market/price'
import type { OrderView, QueueOutlook } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import { count } from '../format/numbers'
import { capital, list, ordinal, plural } from './grammar'
import * as names from './names'

function priced(qty: number, price: string | null): string {
  return `${count(qty)} ${price === null ? 'at auction' : `at ${price}`}`
}

function family(types: readonly OrderType[]): string {
  if (types.length > 1 && types.every(isAuctionType)) return 'Auction'
  if (types.length > 1 && !types.some(isAuctionType)) return 'Continuous'
  return capital(list(types.map((type) => names.orderType[type].toLowerCase())))
}

export const ticket = {
  title: 'Order ticket',
  amending: ({ id, code, side, type, filled, qty }: OrderView): string =>
    `Amending ${id}: ${names.side[side].toLowerCase()} ${code}, ${names.orderType[type].toLowerCase()}.${filled > 0 ? ` ${count(filled)} of ${count(qty)} filled.` : ''}`,
  typesFrom: (types: readonly OrderType[], from: string | null): string =>
    `${family(types)} orders ${from === null ? 'are not accepted again today' : `are held until ${from}`}.`,
  side: 'Side',
  type: 'Order type',
  noMatch: 'nothing matches',
  matches: 'Matching instruments',
  price: 'Price',
  quantity: 'Quantity',
  newTotal: 'new total',
  options: {
    allOrNothing: { label: 'All or nothing', hint: 'Fill in full at once, or be refused' },
    marketMaker: { label: 'Market maker', hint: "Enter it as a market maker's order" },
    inactive: { label: 'Inactive', hint: 'Keep it out of the book until you activate it' },
    exempt: {
      label: 'Exempt',
      hint: 'Exempt from the short-sell price floor: index arbitrage, or hedging of stock futures or options',
    },
  },
  needsInstrument: 'No instrument is chosen. Pick one from the list, or press Escape.',
  hold: (order: string, until: string): string => `Hold until ${until}: ${order}`,
  inactive: (order: string): string => `Inactive: ${order}`,
  checkedLater: (until: string): string => `The market checks its price when it is sent at ${until}.`,
  range: (lower: string, upper: string): string => `${lower} to ${upper}`,
  upTo: (upper: string): string => `up to ${upper}`,
  from: (lower: string): string => `from ${lower}`,
  atAuctionPrice: (name: string): string => `trades at the ${name}`,
  lots: (lots: number): string => plural(lots, 'lot'),
  lotOf: (lot: number): string => `lot ${count(lot)}`,
  needsPrice: 'Enter a price.',
  needsQty: 'Enter a quantity.',
  needsChange: 'Change the price or the quantity.',
  badPrice: 'A price is a number with at most three decimals, such as 31.90.',
  badQty: 'A quantity is a whole number, such as 2,000, 2k or 2 lots.',
  badAccount: 'An account has up to 32 readable characters.',
  farFromNominal: (spreads: number, nominal: string): string =>
    `${plural(spreads, 'spread')} from the nominal price of ${nominal}.`,
  irrevocable: (until: string | null): string =>
    until === null ? 'It cannot be amended or cancelled.' : `No amending or cancelling until ${until}.`,
  losesPlace: 'It goes to the back of the queue.',
  send: (side: OrderSide, qty: number, price: string | null): string => `${names.side[side]} ${priced(qty, price)}`,
  sendAmend: (qty: number, price: string | null): string => `Amend to ${priced(qty, price)}`,
  cannotAmend: 'Cannot amend. Nothing typed here will be sent.',
  newOrder: 'New order',
  filled: (filled: number, qty: number): string =>
    filled === qty ? 'Filled in full.' : `${count(filled)} of ${count(qty)} filled.`,
  stopAmending: 'Do not amend',
  accepted: (id: string, code: string, order: string, heldUntil: string | null): string =>
    `${/^\d/.test(id) ? 'Order ' : ''}${id} ${heldUntil === null ? 'accepted' : `held until ${heldUntil}`}: ${code}, ${order.charAt(0).toLowerCase()}${order.slice(1)}.`,
  forAccount: (account: string): string => `Account: ${account}`,
  noLongerOpen: (id: string): string => `${id} is no longer open, so it cannot be amended.`,
  wasCancelled: (id: string, filled: number, qty: number): string =>
    `${id} was cancelled, with ${count(filled)} of ${count(qty)} filled.`,
  waitingFor: (request: string, others: number): string =>
    `Waiting for an answer: ${request}${others > 0 ? `, and ${count(others)} more` : ''}`,
  sentBeforeReload: 'An order was being sent when the window reloaded. Check Orders before you send it again.',
  amended: (id: string): string => `Order ${id} amended.`,
}

const ENDINGS: Readonly<Record<Ending, string>> = {
  continuous: 'it waits for continuous trading',
  'closing-auction': 'if unfilled, it goes on to the closing auction',
  expires: 'if unfilled, it expires at the close',
  stays: 'it stays until it is cancelled',
}

function outlook(order: OrderView, { qtyAhead, auction }: QueueOutlook, ending: Ending, px: PriceFormat): string {
  if (!auction) return `${qtyAhead === 0 ? 'First in line' : `${count(qtyAhead)} ahead of it`}; ${ENDINGS[ending]}.`
  const { name, price, wouldFill, remainder, conversion } = auction
  const left = order.qty - order.filled - wouldFill
  const converted = conversion === null ? 'be made inactive' : conversion && `become a limit order at ${px(conversion)}`
  const fate = converted
    ? converted
    : remainder
      ? `be cancelled at the ${name === 'cas' ? 'close' : 'match'}`
      : 'carry into continuous trading'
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
  noMessages: 'There are no messages yet. Refusals, cancellations, fills and announcements are listed here.',
  next: 'What happens next, or why',
  counterparty: 'Counterparty',
  message: 'Message',
  queued: (position: number): string => `Queued, ${ordinal(position)}`,
  held: 'Held',
  goesAt: (time: string | null): string =>
    time === null ? 'No remaining phase accepts this order.' : `Not in the market yet. It will be sent at ${time}.`,
  willBeStopped: (time: string, reason: string): string => `As things stand, it will be rejected at ${time}. ${reason}`,
  withdraw: 'Withdraw',
  withdrawOrder: (id: string): string => `Withdraw ${id}`,
  amend: 'Amend',
  cancel: 'Cancel',
  amendOrder: (id: string): string => `Amend ${id}`,
  cancelOrder: (id: string): string => `Cancel ${id}`,
  outlook,
  filledAt: (price: string, several: boolean): string => `Filled at ${several ? 'an average of ' : ''}${price}.`,
  fill: (side: OrderSide, qty: number, price: Price, px: PriceFormat): string =>
    `${{ buy: 'Bought', sell: 'Sold', 'short-sell': 'Sold short' }[side]} ${priced(qty, px(price))}.`,
  about: (order: string | null, code: string | null, sentence: string): string =>
    [[order, code].filter(Boolean).join(' · '), sentence].filter(Boolean).join(': '),
}

export const manualTrade = {
  title: 'Manual trade',
  hint: 'Report a trade agreed away from the book. It adds to turnover, but does not change any price.',
  counterparty: 'Broker',
  counterpartyHint: 'the other party',
  needsCounterparty: "Enter the other party's broker number.",
  withBroker: (broker: string): string => `Broker: ${broker}`,
  preOpening: 'Made before the open',
  report: 'Report',
  send: (side: OrderSide, qty: number, price: string): string =>
    `Report: ${names.side[side].toLowerCase()} ${priced(qty, price)}`,
  reported: (id: string): string => `Trade ${id} reported.`,
  reject: 'Reject',
  rejectTrade: (id: string): string => `Reject ${id}`,
  rejected: 'Rejected: it no longer counts.',
  told: (sentence: string): string => `Manual trade reported. ${sentence}`,
  wasRejected: 'The manual trade was rejected, and no longer counts.',
}
