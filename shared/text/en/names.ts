import type { Command } from '../../market/commands'
import type { TimetableName } from '../../market/day'
import type { TradeFlag } from '../../market/events'
import type { InstrumentClass } from '../../market/instrument'
import type { OrderSide, OrderStatus, OrderType } from '../../market/order'
import type { Auction, Phase } from '../../market/phase'
import type { Signal } from '../../market/weather'

export const phase: Readonly<Record<Phase, string>> = {
  closed: 'Closed',
  'pos-input': 'Order input',
  'pos-pre-matching': 'Pre-matching',
  'pos-matching': 'Matching',
  'pos-no-cancel': 'No-cancellation',
  'pos-random-matching': 'Random matching',
  'pos-blocking': 'Blocking',
  continuous: 'Continuous',
  lunch: 'Lunch',
  'lunch-cancel': 'Cancel only',
  'cas-reference': 'Reference price',
  'cas-input': 'Closing input',
  'cas-no-cancel': 'No-cancellation',
  'cas-random-close': 'Random close',
  suspended: 'Suspended',
}

/** The phase as the subject of a sentence. */
export const period: Readonly<Record<Phase, string>> = {
  closed: 'a closed market',
  'pos-input': 'the order input period',
  'pos-pre-matching': 'the pre-order matching period',
  'pos-matching': 'the order matching period',
  'pos-no-cancel': 'the no-cancellation period',
  'pos-random-matching': 'the random matching period',
  'pos-blocking': 'the blocking period',
  continuous: 'continuous trading',
  lunch: 'the lunch break',
  'lunch-cancel': 'the cancel-only end of lunch',
  'cas-reference': 'the reference price fixing period',
  'cas-input': "the closing auction's order input period",
  'cas-no-cancel': 'the no-cancellation period',
  'cas-random-close': 'the random closing period',
  suspended: 'a suspension',
}

export const side: Readonly<Record<OrderSide, string>> = { buy: 'Buy', sell: 'Sell', 'short-sell': 'Short sell' }

export const orderType: Readonly<Record<OrderType, string>> = {
  'at-auction': 'At-auction',
  'at-auction-limit': 'At-auction limit',
  limit: 'Limit',
  'enhanced-limit': 'Enhanced limit',
  'special-limit': 'Special limit',
}

export const status: Readonly<Record<OrderStatus, string>> = {
  open: 'Open',
  filled: 'Filled',
  cancelled: 'Cancelled',
  rejected: 'Rejected',
}

export const action: Readonly<Record<Command['do'], string>> = {
  new: 'New order',
  amend: 'Amend',
  cancel: 'Cancel',
  'manual-trade': 'Manual trade',
  'reject-trade': 'Reject trade',
  suspend: 'Suspend',
  resume: 'Resume',
  weather: 'Weather',
}

export const instrumentClass: Readonly<Record<InstrumentClass, string>> = {
  equity: 'Equity',
  reit: 'REIT',
  etf: 'ETF',
  leveraged: 'L&I product',
  warrant: 'Warrant',
  cbbc: 'CBBC',
  'equity-warrant': 'Equity warrant',
  rights: 'Rights',
  debt: 'Debt',
}

export const instrumentClasses: Readonly<Record<InstrumentClass, string>> = {
  equity: 'Equities',
  reit: 'REITs',
  etf: 'ETFs',
  leveraged: 'Leveraged and inverse products',
  warrant: 'Warrants',
  cbbc: 'CBBCs',
  'equity-warrant': 'Equity warrants',
  rights: 'Rights',
  debt: 'Debt securities',
}

export const tradeFlag: Readonly<Record<TradeFlag, string>> = {
  '': 'Automatic',
  Y: 'Automatic, one broker',
  U: 'Auction',
  P: 'Manual, pre-opening',
  X: 'Manual, one broker',
  M: 'Manual, two brokers',
}

export const auction: Readonly<Record<Auction, string>> = { pos: 'pre-opening session', cas: 'closing auction' }

/** The price that an auction's limits, ties and short sells are measured from. */
export const auctionReference: Readonly<Record<Auction, string>> = { pos: 'previous close', cas: 'reference price' }

export const signal: Readonly<Record<Signal, string>> = {
  'typhoon-8': 'Typhoon signal 8',
  'black-rain': 'Black rainstorm',
}

export const timetable: Readonly<Record<TimetableName, string>> = {
  full: 'Full day',
  half: 'Half day',
  'rehearsal-2016': '2016 rehearsal',
}

/** In place of the price of an at-auction order. */
export const atAuction: string = 'AO'
export const you: string = 'You'
export const none: string = '–'
