import type { Currency } from '../../market/currency'
import type { Side } from '../../market/order'
import { count } from '../format/numbers'
import { money } from './desk-refusals'
import { plural } from './grammar'

const MAX_NAMED: number = 3

const alerts = {
  'will-miss': 'Will miss',
  'outside-band': 'Outside band',
  'large-share': 'Large share',
  'iep-jump': 'IEP jumped',
}

export type NewAlerts = readonly { readonly alert: keyof typeof alerts; readonly codes: readonly string[] }[]

export const auctionBoard = {
  title: 'Auction board',
  empty: 'No open orders. Each stock in which you have an order or a client order is listed here.',
  attention: 'Attention',
  move: 'From ref',
  buy: 'Our buy',
  sell: 'Our sell',
  share: 'Of IEV',
  fills: 'Fills now',
  misses: 'Misses',
  notSent: 'Not sent',
  cancelTime: 'To cancel',
  stopped: 'Stopped',
  cannotTell: 'Unknown',
  alerts,
  mayBeLarge: 'Share may be large',
  jumped: (isUp: boolean, percent: string): string => `IEP ${isUp ? 'up' : 'down'} ${percent}%`,
  parts: {
    cannotSend: (qty: string): string => `${qty} cannot be sent`,
    toSend: (qty: string): string => `${qty} to be sent`,
    byHand: (qty: string): string => `${qty} to send by hand`,
    unknown: (qty: string): string => `${qty} may or may not fill`,
    later: (qty: string): string => `${qty} not for this auction`,
  },
  open: (qty: string): string => `${qty} open`,
  waits: (isClosing: boolean, time: string): string => `Waits for the ${isClosing ? 'close' : 'open'}, from ${time}`,
  bothSides: 'We are on both sides',
  noAuction: 'No auction to come today',
  phaseUnknown: 'The feed has not given the phase',
  feedCannotTell:
    'This feed cannot tell whether an order would fill. Only an order priced worse than the IEP is counted as a miss.',
  cannotFill: 'This feed cannot tell at what price an order would fill.',
  summary: (stocks: number, alerted: number): string =>
    `${plural(stocks, 'stock')}, ${alerted === 0 ? 'no alerts' : `${count(alerted)} with alerts`}`,
  selected: (stocks: number): string => `${plural(stocks, 'stock')} selected`,
  selectHint: (code: string | null): string =>
    `${code ? `Acts on ${code}. ` : ''}Ctrl+click or Ctrl+A selects ${code ? 'more' : 'rows'}`,
  announcement: (fresh: NewAlerts): string =>
    `Auction board. ${fresh.map(({ alert, codes }) => `${alerts[alert]}: ${codes.length > MAX_NAMED ? plural(codes.length, 'stock') : codes.join(', ')}.`).join(' ')}`,
  shareAlert: 'Alert on our share of the IEV',
  shareAbove: (percent: number): string => (percent === 0 ? 'Never' : `Above ${percent}%`),
  jumpAlert: 'Alert on an IEP that jumps',
  jumpOf: (percent: number): string => (percent === 0 ? 'Never' : `${percent}% within a minute`),

  commands: { reprice: 'Reprice…', fill: 'Make fill…', cancel: 'Cancel…' },
  questions: {
    reprice: (stocks: number): string => `Reprice the auction's orders in ${plural(stocks, 'stock')}?`,
    fill: (stocks: number): string => `Reprice to fill in ${plural(stocks, 'stock')}?`,
    cancel: (stocks: number): string => `Cancel the auction's orders in ${plural(stocks, 'stock')}?`,
  },
  newPrice: 'New price',
  toIep: 'The IEP',
  step: (spreads: number): string =>
    `${plural(Math.abs(spreads), 'spread')}: ${spreads > 0 ? 'buys up, sells down' : 'buys down, sells up'}`,
  which: 'Orders',
  sides: { both: 'Buys and sells', buy: 'Buys only', sell: 'Sells only' },
  preparing: 'Working out the prices…',
  nothingToSend: 'There is nothing to send.',
  total: (side: Side, orders: number, value: string, currency: Currency, unvalued: number): string =>
    `${side === 'buy' ? 'Buy' : 'Sell'}: ${plural(orders, 'order')}, ${money(value, currency)}${unvalued > 0 ? `, without ${count(unvalued)} that have no price` : ''}`,
  changesLimits: (orders: number, loosened: number, largest: string): string =>
    `This changes the client's own limit on ${plural(orders, 'client order')}, for the rest of the day.${loosened > 0 ? ` On ${count(loosened)} the client may pay more, or receive less, than the limit now allows.` : ''} The largest change is ${largest}%. Send it only if the clients agree.`,
  cancelsClients: (orders: number): string =>
    `This cancels ${plural(orders, 'client order')}, including any part that is planned for later.`,
  staysInBook: (orders: number): string =>
    `For ${plural(orders, 'client order')}, the part in the book cannot be cancelled in this phase, and may still fill.`,
  farFromNominal: (orders: number): string =>
    `The new price is far from the nominal price on ${plural(orders, 'order')}.`,
  losesPlace: 'A repriced order loses its place in the queue.',
  fillCaveat: 'These prices would fill as the book stood when this was asked. Later orders can change that.',
  clientOrder: 'Client order',
  atMarket: 'At market',
  andMore: (orders: number): string => `And ${count(orders)} more, which the totals include.`,
  leftAlone: (orders: number): string => `Not changed: ${plural(orders, 'order')}`,
  skipped: {
    'not-in-auction': 'Not for this auction.',
    'at-market': 'At market, so there is no price to change.',
    'no-iep': 'There is no IEP.',
    'no-auction': 'No auction is on.',
    'same-price': 'The price needs no change.',
    'fills-already': 'Would fill already.',
    'no-fill-price': 'No allowed price was found at which all of ours on that side would fill.',
    'not-in-book': 'Not yet sent to the exchange.',
    'beyond-client-limit': "Worked by hand, and the new price is beyond the client's limit.",
    unanswered: 'The exchange has not answered the last request.',
  },
  about: (names: readonly string[], reason: string): string =>
    `${names.slice(0, MAX_NAMED).join(', ')}${names.length > MAX_NAMED ? ` and ${count(names.length - MAX_NAMED)} more` : ''}: ${reason}`,
  repriceOrders: (orders: number): string => `Reprice ${plural(orders, 'order')}`,
  cancelOrders: (orders: number): string => `Cancel ${plural(orders, 'order')}`,
  accepted: (done: number, sent: number): string => `${count(done)} of ${plural(sent, 'request')} accepted.`,
  notAllDone: 'Not every request was accepted',
}
