import type { TradeFlag } from '#shared/market/events'
import type { InstrumentClass } from '#shared/market/instrument'
import type { BySide, Side } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { SpreadTableName } from '#shared/rules/spread-tables'

export const BOOK_SIDES: BySide<number> = { buy: 0, sell: 1 }
/** Only the broker queue message numbers its sides from one. */
export const QUEUE_SIDES: BySide<number> = { buy: 1, sell: 2 }

export function sideIn(sides: BySide<number>, code: number): Side | null {
  return code === sides.buy ? 'buy' : code === sides.sell ? 'sell' : null
}

export const BOOK_ACTIONS = { new: 0, change: 1, delete: 2, clear: 74 } as const
export const BOOK_LEVELS: number = 10
export const QUEUE_ITEMS: number = 40

export const SUSPENSION = { suspended: 2, resumed: 3 } as const
export const SURPLUS = { buy: 'B', sell: 'S', none: 'N', unpriced: '' } as const
export const TRADE_TYPES: Readonly<Partial<Record<TradeFlag, number>>> = {
  '': 0,
  P: 4,
  M: 22,
  Y: 100,
  X: 101,
  D: 102,
  U: 103,
  V: 104,
}

export const LOGON = { active: 0, unknownUser: 5, alreadyConnected: 100 } as const
export const RETRANSMISSION = { accepted: 0, unknownChannel: 1, unavailable: 2, tooMany: 100, dailyLimit: 101 } as const
export const RETRANSMISSION_LIMITS = { kept: 50_000, perRequest: 10_000, requests: 1000 } as const

/** The start of the market name that this simulator sends. The rest of the name identifies the simulated market. */
export const SIMULATOR_NAME: string = 'UNCROSS SIM '

/** TradingSessionSubID, and the TradingSesStatus that has gone with it since October 2020. */
export const SESSIONS = {
  'not-yet-open': [100, 0],
  'pos-input': [1, 20],
  'pos-no-cancel': [101, 20],
  'pos-random-matching': [108, 20],
  'pos-matching': [2, 20],
  'pos-blocking': [7, 20],
  continuous: [3, 30],
  'lunch-cancel': [104, 30],
  'cas-reference': [105, 40],
  'cas-input': [5, 40],
  'cas-no-cancel': [106, 40],
  'cas-random-close': [107, 40],
  'cas-matching': [4, 40],
  intervention: [102, 10],
  close: [103, 50],
  'day-close': [0, 100],
} as const satisfies Record<string, readonly [number, number]>
export type Session = keyof typeof SESSIONS

/** The phases that the feed calls by another name. */
export const SESSION_OF: Readonly<Partial<Record<Phase, Session>>> = {
  'pos-pre-matching': 'pos-no-cancel',
  lunch: 'close',
  closed: 'day-close',
}

/** InstrumentType, and then each ProductType. The first is the one that the simulator gives. */
export const PRODUCTS: Readonly<Record<Exclude<InstrumentClass, 'future'>, readonly [string, number, ...number[]]>> = {
  equity: ['EQTY', 1, 2, 7, 12, 24],
  reit: ['TRST', 8, 9],
  etf: ['TRST', 16, 17, 18, 5],
  leveraged: ['TRST', 10],
  warrant: ['WRNT', 3, 15],
  cbbc: ['WRNT', 11],
  'equity-warrant': ['WRNT', 13, 21],
  rights: ['EQTY', 6],
  debt: ['BOND', 4],
}

/** Code 01 is whichever table ordinary shares are on that day. */
export const SHARES_TABLE: string = '01'
export const SPREAD_TABLES: Readonly<Record<string, SpreadTableName>> = { '03': 'B', '05': 'D', '06': 'A0', '04': 'A0' }

export function keyOf<Key extends string, Value>(
  table: Readonly<Partial<Record<Key, Value>>>,
  wanted: (value: Value) => boolean,
): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => wanted(table[key] as Value))
}

/** Null for a code that the feed has no number for, such as a future's. */
export function securityNumber(code: string): number | null {
  return (/^\d{5}$/.test(code) && Number(code)) || null
}

export function securityCode(number: number): string {
  return String(number).padStart(5, '0')
}
