import { z } from 'zod'
import { type IsoDate, parseDate } from '../market/date'
import { LANGUAGES } from '../market/language'
import { PHASES } from '../market/phase'
import { asPrice, MAX_PRICE } from '../market/price'
import { asTime, DAY } from '../market/time'
import { MAX_MEGABYTES, MEGABYTE } from './file-kinds'

/** Up to 32 printable characters. The replacement character means that some were lost in decoding. */
export const ACCOUNT: RegExp = /^[^\p{C}\ufffd]{1,32}$/u

export const MAX_BASE64: number = Math.ceil((MAX_MEGABYTES.sent * MEGABYTE) / 3) * 4

export const name = z.string().min(1).max(255)
export const price = z.int().min(0).max(MAX_PRICE).transform(asPrice)
export const time = z
  .int()
  .min(0)
  .max(2 * DAY)
  .transform(asTime)
export const phase = z.enum(PHASES)
export const account = z.string().regex(ACCOUNT)
export const qty = z.int()
export const date = z.custom<IsoDate>((value) => typeof value === 'string' && parseDate(value) === value)

/** The raw bytes are sent, because the host detects their encoding. */
export const file = z.strictObject({ name, base64: z.string().max(MAX_BASE64), zipped: z.boolean().optional() })

export const language = z.enum(LANGUAGES)
export const amend = z.strictObject({ do: z.literal('amend'), id: name, price: price.optional(), qty: qty.optional() })

const limit = z.int().positive().nullable()
export const riskLimits = z.strictObject({ order: limit, position: limit })
