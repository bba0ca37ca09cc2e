import { z } from 'zod'
import { RECORDED_STATUSES } from '../market/broker-record'
import { ORDER_SIDES, SECURITIES_TYPES } from '../market/order'
import { orderLog } from './log-request'
import { VERDICTS } from './order-review'
import { SHEET_FORMATS } from './replay-requests'
import { date, file, language, name, price, qty, time } from './request-fields'

const tradedPrice = price.refine((value) => value > 0)
const index = z.int().min(0)

/** One order, as a user types it from a trading screen or a contract note. */
const typedOrder = z.strictObject({
  id: name,
  date,
  code: name,
  side: z.enum(ORDER_SIDES),
  type: z.enum(SECURITIES_TYPES),
  price: tradedPrice.nullable(),
  qty: qty.positive(),
  receivedAt: time.nullable(),
  sentAt: time,
  timeResolution: z.int().min(1).max(60_000),
  status: z.enum(RECORDED_STATUSES),
  filled: qty.min(0),
  averagePrice: z
    .string()
    .regex(/^\d{1,7}(\.\d{1,8})?$/)
    .nullable(),
  cancelledAt: time.nullable(),
  rejectText: name.nullable(),
})

const typedPrices = z.strictObject({
  code: name,
  date,
  open: tradedPrice,
  high: tradedPrice,
  low: tradedPrice,
  close: tradedPrice,
  previousClose: tradedPrice.nullable(),
})

/** A seat has one review. New orders replace its old ones, and its prices stay until they are removed. */
export const reviewing = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('identify-sheet'), file }),
  z.strictObject({ do: z.literal('review-log'), log: orderLog, date: date.optional() }),
  z.strictObject({ do: z.literal('review-typed-order'), order: typedOrder }),
  z.strictObject({ do: z.literal('review-file'), file }),
  z.strictObject({ do: z.literal('review-typed-prices'), prices: typedPrices }),
  z.strictObject({ do: z.literal('review-remove'), name: z.string().max(512) }),
  z.strictObject({ do: z.literal('review-triage'), from: index, revision: name.optional() }),
  z.strictObject({ do: z.literal('review-order'), revision: name, index }),
  z.strictObject({ do: z.literal('review-report'), revision: name, index, language }),
  z.strictObject({
    do: z.literal('review-sheet'),
    revision: name,
    format: z.enum(SHEET_FORMATS),
    language,
    verdict: z.enum(VERDICTS).optional(),
    words: z.string().max(255).optional(),
  }),
])

export type ReviewRequest = z.infer<typeof reviewing>
export type TypedOrder = z.infer<typeof typedOrder>
