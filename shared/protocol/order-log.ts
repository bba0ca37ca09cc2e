import { RECORDED_STATUSES } from '../market/broker-record'
import type { IsoDate } from '../market/date'
import { ORDER_SIDES, SECURITIES_TYPES } from '../market/order'
import type { Note } from './note'
import type { BadRow, Fault } from './problem'

export const LOG_COLUMNS = [
  'time',
  'date',
  'action',
  'id',
  'code',
  'broker',
  'account',
  'side',
  'type',
  'price',
  'qty',
  'status',
  'filled',
  'averagePrice',
  'fillQty',
  'fillPrice',
  'fillTime',
  'reason',
  'cancelTime',
  'updatedTime',
  'receivedTime',
  'market',
  'currency',
  'preMarket',
  'shortSell',
] as const
export type LogColumn = (typeof LOG_COLUMNS)[number]

/** The columns that hold words, and what those can mean. An `other` type is a broker's own, such as market or stop. */
export const WORD_MEANINGS = {
  side: ORDER_SIDES,
  type: [...SECURITIES_TYPES, 'other'],
  status: [...RECORDED_STATUSES, 'unfilled', 'part-filled', 'part-cancelled', 'part-expired', 'unfilled-expired'],
  action: ['new', 'amend', 'cancel', 'fill', 'reject', 'expire'],
} as const
export type WordColumn = keyof typeof WORD_MEANINGS
export type WordMeaning<Column extends WordColumn = WordColumn> = (typeof WORD_MEANINGS)[Column][number]
export const WORD_COLUMNS: readonly WordColumn[] = ['side', 'type', 'status', 'action']

export type LoggedType = WordMeaning<'type'>
export type LoggedStatus = WordMeaning<'status'>
export type LogAction = WordMeaning<'action'>

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

/** A review reads what the broker recorded. A replay needs orders that the exchange can take. */
export const LOG_JOBS = ['review', 'replay'] as const
export type LogJob = (typeof LOG_JOBS)[number]

export interface LogWord {
  readonly column: WordColumn
  readonly word: string
  /** Null if it is not understood. */
  readonly meaning: WordMeaning | null
  readonly rows: number
}

/** An order log as the reader understands it, for a person to check before it is used. */
export interface LogPreview {
  readonly headings: readonly string[]
  readonly columns: readonly (LogColumn | null)[]
  /** The first few rows, and the first few bad rows. */
  readonly sample: readonly { readonly line: number; readonly cells: readonly string[] }[]
  readonly rows: number
  /** The Hong Kong instruments that it names. */
  readonly codes: readonly string[]
  /** The earliest unambiguous date in its rows. */
  readonly date: IsoDate | null
  /** Why the log cannot be used with the current settings. */
  readonly fault: Fault | null
  readonly notes: readonly Note[]
  /** Set for a FIX log, whose columns cannot be remapped. */
  readonly fixed?: true
  /** Every date of its Hong Kong rows, oldest first. */
  readonly dates: readonly IsoDate[]
  /** How many orders could be read. */
  readonly orders: number
  /** The first 1,000 rows that cannot be read. `badRowCount` is the total. */
  readonly badRows: readonly BadRow[]
  readonly badRowCount: number
  readonly words: readonly LogWord[]
  /** The workbook's sheets that have rows, and the one that is read. Empty for any other file. */
  readonly sheets: readonly string[]
  readonly sheet: string | null
  /** What the scenario that came with it would add, unless the log is played `alone`. */
  readonly scenario?: { readonly date: IsoDate; readonly actions: number; readonly crowd: boolean }
  /** The settings that the user must choose. */
  readonly asks: readonly ('dateOrder' | 'timeZone')[]
}
