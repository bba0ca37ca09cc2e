import type { Side } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { ChargeName } from '../../rules/charges'
import { count, runsOf } from '../format/numbers'
import { list, ordinal, plural } from './grammar'
import * as names from './names'

export function dollars(amount: string): string {
  return `HK$${amount}`
}

export const preview = {
  inAuction: 'If matched now',
  atOnce: 'If sent now',
  fill: 'You would fill',
  nothing: 'nothing',
  at: (qty: number, price: string): string => `${count(qty)} at ${price}`,
  place: 'Queue position',
  restPlace: 'The rest queues',
  ahead: (position: number, qtyAhead: number): string => `${ordinal(position)}, ${count(qtyAhead)} ahead`,
  becomes: (was: string, will: string): string => (was === will ? will : `${was} → ${will}`),
  fullFill: 'Fills in full at',
  noFullFill: 'no allowed price',
  wholeOrder: 'Whole order',
  ifFilled: 'Value if filled',
  charges: 'Charges',
  chargesHint: (date: string): string => `As one trade, at the rates of ${date}`,
  chargeNames: {
    'stamp-duty': 'Stamp duty',
    'sfc-levy': 'SFC levy',
    'afrc-levy': 'AFRC levy',
    'trading-fee': 'Trading fee',
    'trading-tariff': 'Trading tariff',
    'settlement-fee': 'Settlement fee',
  } satisfies Record<ChargeName, string>,
  trigger: (price: string, lower: string, upper: string): string =>
    `It would start a cooling-off: a fill at ${price} is outside ${lower} to ${upper}.`,
}

export const ladder = {
  title: 'Ladder',
  bids: 'Bids',
  asks: 'Asks',
  centre: 'Centre',
  higher: 'Higher prices',
  lower: 'Lower prices',
  yours: 'Yours',
  offScreen: (price: string, above: boolean): string => `${price} is ${above ? 'above' : 'below'}`,
  buyAt: (price: string): string => `Buy at ${price}`,
  sellAt: (price: string): string => `Sell at ${price}`,
  empty: 'The ladder appears once there is a price.',
}

export const basket = {
  title: 'Basket',
  paste: 'Paste rows here',
  pasted: 'Pasted rows',
  open: 'Open file…',
  file: 'Basket file',
  clear: 'Clear',
  when: 'When to send',
  now: 'Send now',
  atStartOf: (phase: Phase, time: string): string => `At ${time}, ${names.phase[phase]}`,
  send: (orders: number): string => `Send ${plural(orders, 'order')}`,
  hold: (orders: number): string => `Hold ${plural(orders, 'order')}`,
  confirm: 'Send this basket?',
  empty:
    'Paste rows from a spreadsheet, or open a CSV or xlsx file. Without headings the columns are code, side, quantity, price, type and account; the last two may be left out.',
  row: 'Row',
  check: 'Check',
  remove: 'Remove',
  removeRow: (line: number): string => `Remove row ${line}`,
  mustFix: (rows: number): string => `${plural(rows, 'row')} cannot be sent: show`,
  addRow: 'Add row',
  undo: 'Undo',
  maximise: 'Maximise',
  restore: 'Restore',
  rowName: (line: number): string => `Row ${line}`,
  cell: (column: string, line: number): string => `${column}, row ${line}`,
  usualType: 'Usual for the phase',
  needsCode: 'Enter a code.',
  needsSide: 'Choose Buy, Sell or Short sell.',
  needsType: 'Choose an order type.',
  needsPrice: 'Enter a price, or choose the type At-auction.',
  asWritten: (row: string): string => `The row was: ${row}`,
  reading: 'Reading the rows…',
  added: (rows: number): string => `${plural(rows, 'row')} added.`,
  replaced: 'Replaced.',
  alreadyHere: (rows: number): string => `${plural(rows, 'row')} skipped as already here.`,
  alike: 'An earlier row has the same account, code and side. Remove it if this replaces it.',
  readAs: (headings: readonly string[]): string => `Columns read as: ${headings.join(', ')}.`,
  tooMany: (rows: number, most: number): string =>
    `Nothing was added. The basket would have ${count(rows)} rows, and the limit is ${count(most)}.`,
  confirmHold: (phase: Phase, time: string): string => `Hold this basket until ${time}, ${names.phase[phase]}?`,
  alreadySent: 'You have already sent the same order today.',
  lastTime: (failure: string): string => `Last attempt: ${failure}`,
  sentBeforeReload: 'The window reloaded while it was being sent. Check Orders before you send it again.',
  sinceEnded: (orders: number): string => `${count(orders)} since cancelled or rejected: see Orders.`,
  wouldFill: (fills: string): string => `If sent alone, it would fill ${fills}.`,
  wouldQueue: 'If sent alone, it would not fill now.',
  readyLater: 'Its price is checked when it is sent.',
  sideTotal: (side: Side, orders: number, values: readonly string[]): string =>
    `${names.side[side]}: ${plural(orders, 'order')}${values.length > 0 ? `, worth about ${list(values)}` : ''}`,
  forAccounts: (accounts: readonly string[], more: number): string =>
    `${accounts.length === 1 ? 'Account' : 'Accounts'}: ${accounts.join(', ')}${more > 0 ? ` and ${count(more)} more` : ''}.`,
  unread: (headings: readonly string[]): string => `Columns not read: ${headings.join(', ')}.`,
  repeats: (id: string): string => `It is the same as ${id}.`,
  rowsSay: (lines: readonly number[], sentence: string): string =>
    `${lines.length === 1 ? 'Row' : 'Rows'} ${list(runsOf(lines))}: ${sentence}`,
  sent: (taken: number, left: number): string =>
    `${plural(taken, 'order')} taken.${left > 0 ? ` ${count(left)} not taken, and still here.` : ''}`,
}

export const positions = {
  title: 'Positions',
  account: 'Account',
  house: 'House',
  bought: 'Bought',
  sold: 'Sold',
  net: 'Net',
  averageCost: 'Avg cost',
  mark: 'Mark',
  realised: 'Realised',
  unrealised: 'Unrealised',
  profit: 'Profit',
  total: 'Total',
  note: "today's trades, at average cost and before charges",
  empty: 'Positions and profit by account appear with your first fill.',
}
