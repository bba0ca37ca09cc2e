import { z } from 'zod'
import { ACCOUNT_ZONES } from './broker-layout'
import { DATE_ORDERS, LOG_COLUMNS, LOG_JOBS, WORD_COLUMNS, WORD_MEANINGS } from './order-log'
import { date, file, name } from './request-fields'

const MAX_COLUMNS: number = 16_384
const MAX_VALUES: number = 1000

/** What a word in one column means. */
const mappedValue = z.strictObject({
  column: z.enum(WORD_COLUMNS),
  word: z.string().max(255),
  meaning: z.enum(Object.values(WORD_MEANINGS).flat()),
})

export type MappedValue = z.infer<typeof mappedValue>

/** The user's settings for reading a log. */
export const logOptions = z.strictObject({
  /** What each column means, where the headings do not say. */
  columns: z.array(z.enum(LOG_COLUMNS).nullable()).max(MAX_COLUMNS).optional(),
  values: z.array(mappedValue).max(MAX_VALUES).optional(),
  sheet: name.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** The zone for times that have none. */
  timeZone: z.enum(ACCOUNT_ZONES).optional(),
  skipBadRows: z.boolean().optional(),
})

export type LogOptions = z.infer<typeof logOptions>

export const orderLog = logOptions.extend({
  file,
  /** Only the log's orders are played: not the scenario's own actions, nor its simulated traders. */
  alone: z.boolean().optional(),
  /** The purpose of a preview. The default is a replay if a scenario is given, and otherwise a review. */
  job: z.enum(LOG_JOBS).optional(),
  /** The day that a preview without a scenario keeps. */
  date: date.optional(),
})

export type SentLog = z.infer<typeof orderLog>
