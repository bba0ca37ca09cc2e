import { count } from '../format/numbers'
import { printable } from '../format/sentences'
import { list, plural } from './grammar'

export const reviewScreen = {
  title: 'Review',
  button: 'Review…',
  subtitle: "A broker's record compared with the market's published prices. No order is invented or replayed.",
  back: 'Back to the terminal',
  startHint:
    "Open your own record of the orders: a back office's export, a statement or a FIX log. You can also drop it here, with its price files.",
  openLog: 'Open a log…',
  logFile: 'Order log to review',
  typeOrder: 'Type an order…',
  typedOrder: 'An order typed in',
  reading: (file: string): string => `Reading ${printable(file, 80)}…`,
  reviewing: 'Reviewing the orders…',

  jobHint: "Checks each order in this log against the market's published prices. Nothing is simulated.",
  pricesNext: 'You add the prices next: ticks, minute bars, daily prices or a capture.',
  withPrices: (files: readonly string[]): string =>
    `Prices: ${files.length > 3 ? plural(files.length, 'file') : list(files.map((file) => printable(file, 80)))}.`,
  onlyDay: (days: number): string => `Only this day (blank for all ${count(days)})`,
  start: 'Review',

  prices: 'Market prices',
  addPrices: 'Add price files…',
  priceFiles: 'Price files',
  typePrices: 'Type prices…',
  remove: (source: string): string => `Remove ${source}`,
  securities: (codes: number): string => `${count(codes)} securities`,
  days: (days: number): string => plural(days, 'day'),
  more: (files: number): string => `${count(files)} more…`,
  fewer: 'Show fewer',
  unused: 'not used for any order',
  list: 'List of Securities',
  notes: (notes: number): string => `${plural(notes, 'note')} on reading these files`,

  orders: 'Reviewed orders',
  all: 'All',
  find: 'Id, account or code',
  noneFound: 'No order fits this filter.',
  exportAs: { xlsx: 'Save xlsx', csv: 'Save CSV' },
  exportHint: (orders: number): string => `Saves the ${plural(orders, 'order')} listed`,
  answer: 'The chosen order',
  reportLanguage: "The report's language",
  report: 'Client report',

  typeOrderTitle: 'Review one order',
  optional: 'optional',
  limit: 'Limit price',
  sent: 'Time sent',
  received: 'Time received',
  filledQty: 'Filled qty',
  cancelTime: 'Cancel time',
  rejectText: 'Reject text',
  typePricesTitle: "Type a day's prices",
  typePricesHint: 'Use prices as they traded, not adjusted ones. Minute bars or ticks give more certain answers.',
  high: 'High',
  low: 'Low',
  add: 'Add',
}
