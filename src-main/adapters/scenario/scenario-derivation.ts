import { z } from 'zod'
import { RECORDED_STATUSES } from '#shared/market/broker-record'
import { type IsoDate, parseDate } from '#shared/market/date'
import { asPrice } from '#shared/market/price'
import { asTime } from '#shared/market/time'
import { whatIf } from '#shared/protocol/replay-requests'
import { asAsked, type Derivation } from '../../history/derivation'
import { FieldError, type Reader, reader } from '../documents/fields'

const amount = z.number().min(0)
const time = z.int().min(0).transform(asTime)
const date = z.custom<IsoDate>((value) => typeof value === 'string' && parseDate(value) === value)
const decimal = z.string().regex(/^-?\d+(\.\d+)?$/)

const fill = z.object({
  at: time.nullable(),
  price: z.int().transform(asPrice).nullable(),
  qty: amount,
  date: date.nullish(),
})

const outcome = z.object({
  status: z.enum(RECORDED_STATUSES).nullable(),
  filled: amount.nullable(),
  averagePrice: decimal.nullable(),
  fills: z.array(fill),
  partFilled: z.boolean().optional(),
  unread: z.string().optional(),
  rejectText: z.string().nullable(),
  cancelledAt: time.nullable(),
})

const order = z.object({
  id: z.string(),
  outcome,
  discrepancies: z.array(z.enum(['status', 'filled', 'price', 'time'])),
  averages: z.object({ recorded: decimal, simulated: decimal }).optional(),
})

const log = z.object({
  orders: z.array(order),
  differing: z.array(z.object({ code: z.string(), orders: amount })),
  skippedRows: amount.optional(),
})

const departure = z.union([
  whatIf,
  z.object({ do: z.literal('take-over'), at: time }),
  z.object({ do: z.literal('this-release') }),
])

const stored = z.strictObject({
  log: log.optional(),
  departures: z.array(departure).optional(),
  ordersOf: date.optional(),
  drawn: z.array(z.string()).optional(),
})

/** One line of JSON, as a journal has it. It is not meant to be written by hand. */
export function derivationText(derived: Derivation): string {
  return JSON.stringify({ ...derived, departures: derived.departures?.map(asAsked) })
}

export const derivation: Reader<Derivation> = reader({ type: 'string' }, (value, path) => {
  try {
    return stored.parse(JSON.parse(String(value)))
  } catch {
    throw new FieldError(path, { cause: 'derived-damaged' })
  }
})
