import { z } from 'zod'
import { parseBroker } from '../market/broker'
import { type IsoDate, parseDate } from '../market/date'
import { MAX_SEED, TIMETABLES } from '../market/day'
import { ORDER_SIDES, ORDER_TYPES, VALIDITIES } from '../market/order'
import { PHASES } from '../market/phase'
import { asPrice, MAX_PRICE } from '../market/price'
import { SETTLED } from '../market/settlement'
import { asTime, DAY } from '../market/time'
import { MAX_BASKET_ROWS } from './basket'
import { MAX_FILE_BYTES } from './problem'
import { SPEEDS } from './views'

const MAX_WATCHED: number = 64

/** Up to 32 printable characters. The replacement character means that some were lost in decoding. */
export const ACCOUNT: RegExp = /^[^\p{C}\ufffd]{1,32}$/u

/** The longest message a host reads: a file in base64, with room for its name. */
export const MAX_REQUEST_BYTES: number = Math.ceil(MAX_FILE_BYTES / 3) * 4 + 4096

const name = z.string().min(1).max(255)
const price = z.int().min(0).max(MAX_PRICE).transform(asPrice)
const time = z
  .int()
  .min(0)
  .max(2 * DAY)
  .transform(asTime)
const phase = z.enum(PHASES)
const account = z.string().regex(ACCOUNT)
const qty = z.int()
const date = z.custom<IsoDate>((value) => typeof value === 'string' && parseDate(value) === value)

/** The bytes go as they are, since the host is what works out their encoding. */
const file = z.strictObject({ name, base64: z.string().max(MAX_REQUEST_BYTES) })

/** The host supplies the id and the broker, so that a terminal cannot pose as another. */
const order = z.strictObject({
  code: name,
  side: z.enum(ORDER_SIDES),
  type: z.enum(ORDER_TYPES),
  price: price.nullable(),
  qty,
  allOrNothing: z.boolean().optional(),
  exempt: z.boolean().optional(),
  marketMaker: z.boolean().optional(),
  validity: z.enum(VALIDITIES).optional(),
  inactive: z.boolean().optional(),
  account: account.optional(),
})

/** With `ifPhase`, it is refused if the phase has changed since the dealer looked. */
const enter = z.strictObject({ do: z.literal('new'), order, ifPhase: phase.optional() })
const amend = z.strictObject({ do: z.literal('amend'), id: name, price: price.optional(), qty: qty.optional() })
const tried = z.discriminatedUnion('do', [enter, amend])

const dealing = z.discriminatedUnion('do', [
  enter,
  z.strictObject({ do: z.literal('hold'), order, until: phase.optional() }),
  amend,
  z.strictObject({ do: z.literal('cancel'), id: name }),
  z.strictObject({ do: z.literal('activate'), id: name }),
  z.strictObject({
    do: z.literal('manual-trade'),
    code: name,
    side: z.enum(['buy', 'sell']),
    counterparty: z.string().refine((typed) => parseBroker(typed) === typed),
    price,
    qty,
    preOpening: z.boolean().optional(),
    account: account.optional(),
  }),
  z.strictObject({ do: z.literal('reject-trade'), id: name }),
])

const request = z.discriminatedUnion('do', [
  dealing,
  z.strictObject({ do: z.literal('watch'), codes: z.array(name).max(MAX_WATCHED) }),
  z.strictObject({ do: z.literal('preview'), tried: z.array(tried).max(MAX_BASKET_ROWS) }),
  z.strictObject({ do: z.literal('read-basket'), file }),
  z.strictObject({ do: z.literal('pause'), paused: z.boolean() }),
  z.strictObject({ do: z.literal('speed'), speed: z.literal(SPEEDS) }),
  z.strictObject({ do: z.literal('next-phase'), code: name }),
  z.strictObject({ do: z.literal('restart') }),
  z.strictObject({
    do: z.literal('simulate'),
    date,
    seed: z.int().min(0).max(MAX_SEED),
    start: time.optional(),
    timetable: z.enum(TIMETABLES).optional(),
  }),
  z.strictObject({ do: z.literal('open'), file }),
  z.strictObject({ do: z.literal('settle'), file, contract: z.enum(SETTLED) }),
])

/** Every message from a terminal. The reply carries the same `serial`. */
export const envelope = z.strictObject({ serial: z.int(), request })

export type DealingRequest = z.infer<typeof dealing>
export type TriedOrder = z.infer<typeof tried>
export type SentFile = z.infer<typeof file>
export type Request = z.infer<typeof request>
export type Envelope = z.infer<typeof envelope>
