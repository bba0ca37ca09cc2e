import { z } from 'zod'
import { LOG_COLUMNS } from './order-log'
import { file } from './request-fields'

const MAX_COLUMNS: number = 16_384

/** `columns` says what each column means, where the headings do not. */
export const orderLog = z.strictObject({
  file,
  columns: z.array(z.enum(LOG_COLUMNS).nullable()).max(MAX_COLUMNS).optional(),
})

export type SentLog = z.infer<typeof orderLog>

/** What a person has said of a log, beside the file itself. */
export type LogOptions = Omit<SentLog, 'file'>
