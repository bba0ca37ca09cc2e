import type { IsoDate } from '#shared/market/date'
import type { Instrument } from '#shared/market/instrument'
import type { LogOptions } from '#shared/protocol/log-request'
import type { UserFile } from '../../platform/user-file'
import { isFixLog } from './fix-log-lines'
import { readFixRecord } from './fix-record'
import { type ReadingRules, readLog } from './log-reading'
import { chosenSheet, logSheetsIn } from './log-sheet'
import type { BrokerRecord } from './recorded-orders'

export interface RecordOptions extends LogOptions {
  /** Keeps only this day's rows. Undated rows get this date, and it resolves ambiguous dates such as 01/02/2024. */
  readonly date?: IsoDate
  /** Needed only to read quantities that are given in lots. */
  readonly instruments?: readonly Pick<Instrument, 'code' | 'lot'>[]
}

export function reviewRules({ date, instruments = [] }: RecordOptions): ReadingRules {
  const lots = new Map(instruments.map(({ code, lot }) => [code, lot]))
  return { replay: false, date, lotOf: (code) => lots.get(code) ?? null }
}

/** A broker's own record of its Hong Kong orders: a spreadsheet, a statement of trades, JSON or a FIX log. */
export async function readBrokerRecord(file: UserFile, options: RecordOptions = {}): Promise<BrokerRecord> {
  if (isFixLog(file)) return readFixRecord(file, options.date)
  const { orders, notes, error } = readLog(chosenSheet(await logSheetsIn(file), options), options, reviewRules(options))
  if (error) throw error
  return { orders, notes }
}
