import type { Command } from '../../market/commands'
import type { TimetableName } from '../../market/day'
import type { TradeFlag } from '../../market/events'
import type { InstrumentClass } from '../../market/instrument'
import type { Conversion, OrderSide, OrderStatus, OrderType, Validity } from '../../market/order'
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
  'pre-opening': 'Pre-opening',
  'pre-open-allocation': 'Pre-open allocation',
  'open-allocation': 'Open allocation',
  'after-hours': 'After-hours',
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
  'pre-opening': 'the pre-opening session',
  'pre-open-allocation': 'the pre-open allocation session',
  'open-allocation': 'the open allocation session',
  'after-hours': 'the after-hours session',
  suspended: 'a suspension',
}

export const side: Readonly<Record<OrderSide, string>> = { buy: 'Buy', sell: 'Sell', 'short-sell': 'Short sell' }

export const orderType: Readonly<Record<OrderType, string>> = {
  'at-auction': 'At-auction',
  'at-auction-limit': 'At-auction limit',
  limit: 'Limit',
  'enhanced-limit': 'Enhanced limit',
  'special-limit': 'Special limit',
  combination: 'Combination',
  'bulletin-board': 'Bulletin board',
}

export const validity: Readonly<Record<Validity, string>> = {
  day: 'Day',
  'good-till-cancel': 'Good till cancel',
  'immediate-or-cancel': 'Immediate or cancel',
  'fill-or-kill': 'Fill or kill',
}

export const shortValidity: Readonly<Record<Validity, string>> = {
  day: 'Day',
  'good-till-cancel': 'GTC',
  'immediate-or-cancel': 'IOC',
  'fill-or-kill': 'FOK',
}

export const conversion: Readonly<Record<Conversion, string>> = { converted: 'Converted', inactivated: 'Inactivated' }

export const status: Readonly<Record<OrderStatus, string>> = {
  open: 'Open',
  inactive: 'Inactive',
  filled: 'Filled',
  cancelled: 'Cancelled',
  rejected: 'Rejected',
}

export const action: Readonly<Record<Command['do'], string>> = {
  new: 'New order',
  carry: 'Carry',
  activate: 'Activate',
  amend: 'Amend',
  cancel: 'Cancel',
  'manual-trade': 'Manual trade',
  'reject-trade': 'Reject trade',
  suspend: 'Suspend',
  resume: 'Resume',
  news: 'News',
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
  future: 'Future',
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
  future: 'Futures',
}

export const tradeFlag: Readonly<Record<TradeFlag, string>> = {
  '': 'Automatic',
  Y: 'Automatic, one broker',
  U: 'Auction',
  AUC: 'Auction',
  P: 'Manual, pre-opening',
  X: 'Manual, one broker',
  M: 'Manual, two brokers',
  D: 'Odd lot',
  V: 'Overseas',
}

export const auction: Readonly<Record<Auction, string>> = {
  pos: 'pre-opening session',
  cas: 'closing auction',
  'pre-market': 'pre-market opening',
}

/** The price that an auction's limits, ties and short sells are measured from. */
export const auctionReference: Readonly<Record<Auction, string>> = {
  pos: 'previous close',
  cas: 'reference price',
  'pre-market': 'reference price',
}

export const signal: Readonly<Record<Signal, string>> = {
  'typhoon-8': 'Typhoon signal 8',
  'black-rain': 'Black rainstorm',
}

export const timetable: Readonly<Record<TimetableName, string>> = {
  full: 'Full day',
  half: 'Half day',
  'rehearsal-2016': '2016 rehearsal',
  'hkats-classic': 'Classic futures hours',
}

/** In place of the price of an at-auction order. */
export const atAuction: string = 'AO'
export const you: string = 'You'
export const none: string = '–'
