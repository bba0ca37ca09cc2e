import type { Side } from '../../market/order'
import type { Auction } from '../../market/phase'
import { count } from '../format/numbers'
import { plural } from './grammar'

export const watchlist = {
  title: 'Watchlist',
  noIep: (name: string): string => `no ${name}`,
  called: 'Called',
  opens: (time: string): string => `opens ${time}`,
  up: 'up',
  down: 'down',
  percent: (change: string): string => `${change}%`,
}

export const quote = {
  title: 'Quote',
  lot: (lot: number): string => `lot ${count(lot)}`,
  spread: (spread: string): string => `spread ${spread}`,
  callPrice: (underlying: string, price: string): string => `call ${underlying} at ${price}`,
  stage: (stage: 1 | 2): string => `Stage ${stage} limits`,
  range: (lower: string, upper: string): string => `${lower} – ${upper}`,
  balanced: 'Balanced',
  noLimit: 'None',
  notYet: 'Not yet fixed',
  asStageOne: 'As stage 1',
  listingDay: 'Listing day',
  iep: 'IEP',
  iev: 'IEV',
  volume: 'Volume',
  high: 'High',
  low: 'Low',
  oneSidedStage: 'Stage 2: sell ≥, buy ≤',
  pos: 'POS',
  cas: 'CAS',
  vcm: (percent: number | null): string => (percent ? `VCM ${percent}%` : 'VCM'),
  shortSell: 'Short sell',
  resumed: 'Resumed',
  flagHints: {
    pos: ['No pre-opening session', 'Trades in the pre-opening session'],
    cas: ['No closing auction', 'Trades in the closing auction'],
    vcm: ['No volatility control', 'Under volatility control'],
    shortSell: ['Not designated for short selling', 'Designated for short selling'],
    preMarket: ['Opens straight into continuous trading', 'Opens with a pre-market auction'],
    resumed: ['', 'Back from suspension, so the pre-opening session has no stage 1 limits'],
  },
}

export const queue = {
  title: (side: Side): string => (side === 'buy' ? 'Bid queue' : 'Ask queue'),
  empty: (side: Side): string => `No ${side === 'buy' ? 'bids' : 'asks'} with a price.`,
  unpriced: (qty: number, orders: number): string => `At-auction: ${count(qty)} in ${plural(orders, 'order')}`,
  notOpen: (time: string | null): string => (time === null ? 'The book has not opened.' : `The book opens at ${time}.`),
  dayOver: 'The day is over, and unfilled orders have been cancelled.',
  halted: 'Trading is halted, and all orders have been cancelled.',
  depth: 'Depth',
  brokerQueue: 'Broker queue',
  firstBrokers: (entries: number): string => `Brokers, first ${entries}`,
  marker: (side: Side, away: number): string => `${side === 'buy' ? '−' : '+'}${away}`,
}

export const waiting = {
  title: 'First waiting list',
  atIep: (name: string): string => `at-auction orders, then orders at or better than the ${name}, in matching order`,
  withoutIep: (name: string): string => `no ${name}: the limit orders at the best price`,
  atBest: 'the queue at the best price',
  side: (side: Side): string => (side === 'buy' ? 'Buy orders waiting' : 'Sell orders waiting'),
  empty: (side: Side): string => `No ${side} order is waiting.`,
  more: (hidden: number): string => `and ${count(hidden)} more`,
}

export const charts = {
  curves: 'Supply and demand',
  curvesEmpty: 'The curves appear once an auction has a limit order.',
  curvesSummary: 'Quantity bid and offered at each price',
  demand: 'Demand',
  supply: 'Supply',
  crossing: (qty: number, price: string): string => `${count(qty)} at ${price}`,
  price: 'Price',
  priceEmpty: 'The chart starts with the first trade.',
  priceSummary: (minutes: number): string => `Price and volume in ${plural(minutes, 'one-minute candle')}`,
  auctionMark: { pos: 'POS', cas: 'CAS', 'pre-market': 'AUC' } satisfies Record<Auction, string>,
  history: 'IEP and IEV',
  iev: (name: string, qty: number): string => `${name} ${count(qty)}`,
  historyEmpty: 'The chart starts when bids and asks first cross.',
  asMatched: (time: string): string => `Matched at ${time}.`,
}

export const ticker = {
  title: 'Ticker',
  empty: 'Nothing has traded yet today.',
  rejected: 'Rejected',
}

export const closing = {
  title: 'Closing',
  snapshot: (position: number): string => `Snapshot ${position}`,
  median: 'median',
  notYet:
    'The reference price is the median of five nominal prices, taken 15 seconds apart in the last minute of trading.',
  notForFutures: 'Futures have no closing auction or reference price.',
  reference: 'Reference price',
  close: 'Closing price',
  pending: 'not yet fixed',
  none: 'none',
  incomplete: 'Not every snapshot had a nominal price.',
}
