import type { Command } from '../../market/commands'
import type { TradeFlag } from '../../market/events'
import type { InstrumentClass } from '../../market/instrument'
import type { OrderSide, OrderStatus, OrderType } from '../../market/order'
import type { Phase } from '../../market/phase'

export const phase: Readonly<Record<Phase, string>> = {
  closed: 'Closed',
  'pos-input': 'Order input',
  'pos-pre-matching': 'Pre-matching',
  'pos-matching': 'Matching',
  'pos-no-cancel': 'No-cancellation',
  'pos-random-matching': 'Random matching',
  'pos-blocking': 'Blocking',
  continuous: 'Continuous',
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
  U: 'Auction',
}

/** In place of the price of an at-auction order. */
export const atAuction: string = 'AO'
export const you: string = 'You'
export const none: string = '–'
