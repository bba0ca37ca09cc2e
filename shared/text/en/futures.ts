import type { Price } from '../../market/price'
import type { ReadingTime, Settled, Settlement } from '../../market/settlement'
import { formatMinute } from '../../market/time'
import type { OrderEvent } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import { plural } from './grammar'

export const futures = {
  priceInformation: 'Price Information',
  priceDepth: 'Price Depth',
  orderDepth: 'Order Depth',
  enterOrder: 'Enter Order',
  orderBook: 'Order Book',
  orderHistory: 'Order History',
  companyTrades: 'Company Trades',
  clearingTrades: 'Clearing Trades',
  series: 'Series',
  bidQty: 'Bid qty',
  askQty: 'Ask qty',
  ep: 'EP',
  cop: 'COP',
  last: 'Last',
  previousSettlement: 'Prev settle',
  dealSource: 'Deal Src',
  tradeNumber: 'Trade',
  value: 'Contract value',
  netPosition: 'Net position',
  event: 'Event',
  validity: 'Validity',
  activate: 'Activate',
  activateOrder: (id: string): string => `Activate ${id}`,
  afterHoursLimit: 'Night limits',
  preMarket: 'Opening auction',
  point: (dollars: number): string => `HK$${dollars} a point`,
  lastTradingDay: 'last trading day',
  contracts: (qty: number): string => plural(qty, 'contract'),
  noFutures: 'This market lists no futures.',
  notAFuture: 'Choose a future in Price Information.',
  noLiveOrders: 'You have no live futures orders. Ended ones are in Order History.',
  noHistory: 'Everything that happens to your orders is listed here.',
  noClearing: 'You have no futures trades to clear.',
  outsideBook: 'It is not in the book until it is activated.',
  events: {
    entered: 'Entered',
    amended: 'Amended',
    activated: 'Activated',
    converted: 'Converted',
    inactivated: 'Inactivated',
    filled: 'Traded',
    cancelled: 'Cancelled',
    rejected: 'Rejected',
  } satisfies Record<OrderEvent['what'], string>,
  conversion: (price: Price | null, atCop: boolean, px: PriceFormat): string =>
    price === null
      ? 'With no COP and no limit order on its side, the auction order was made inactive.'
      : `The unmatched auction order became a limit order at ${px(price)}, ${atCop ? 'the COP' : 'the best price of its side'}, keeping its time.`,
}

const ROUNDED: Readonly<Record<Settled, string>> = {
  index: 'rounded down to a whole point',
  stock: 'rounded to the nearest cent',
  vhs: 'rounded down to two decimals',
}

export const settlement = {
  title: 'Final Settlement',
  contract: 'Contract',
  contracts: { index: 'Index future', stock: 'Stock future', vhs: 'VHS' } satisfies Record<Settled, string>,
  open: 'Open readings…',
  file: 'Readings file',
  empty: 'Open a CSV file with the columns time and value. The closing value has the time "close".',
  price: 'Final settlement price',
  reading: 'Reading',
  readings: 'Readings used',
  line: 'Line',
  used: (date: string): string => `Readings used, by the rules of ${date}`,
  readingTime: (at: ReadingTime): string => (at === 'close' ? 'close' : formatMinute(at)),
  doubtful: (at: string, value: string, line: number): string =>
    `Check the ${at} reading of ${value} (line ${line}): it is far from the others.`,
  method: ({ contract, mean, used, unused }: Settlement): string =>
    `The mean of ${plural(used.length, 'reading')} is ${mean}, ${ROUNDED[contract]}.${unused > 0 ? ` Left out: ${plural(unused, 'reading')} at other times.` : ''}`,
}
