import { z } from 'zod'
import { BCAN } from '../market/client-account'
import { SESSIONS } from '../market/client-order'
import { CURRENCIES } from '../market/currency'
import { ORDER_SIDES } from '../market/order'
import { ACCOUNT_FILE_KINDS } from './account-files'
import { SHEET_FORMATS } from './replay-requests'
import { account, file, language, name, price, qty, time } from './request-fields'

export const MAX_ACCOUNTS: number = 20_000
export const MAX_HOLDINGS: number = 200_000
export const MAX_BLOCK_SHARES: number = 500
/** One line, with something on it. */
export const REASON: RegExp = /^(?=.*\S)\P{C}{1,200}$/u
/** Up to twelve whole digits and six decimals. */
export const AMOUNT: RegExp = /^\d{1,12}(\.\d{1,6})?$/

/** A reference has the form of an account, because a block's exchange orders carry it as theirs. */
export const reference = account
const reason = z.string().regex(REASON)
const amount = z.string().regex(AMOUNT)

const plan = z
  .array(
    z.strictObject({
      session: z.enum(SESSIONS),
      percent: z.number().positive().max(100).optional(),
      qty: qty.positive().optional(),
    }),
  )
  .refine((legs) => {
    const places = legs.map(({ session }) => SESSIONS.indexOf(session))
    return places.every((place, index) => place > (places[index - 1] ?? -1))
  })
  .readonly()

const shares = z
  .array(z.strictObject({ account, qty, reference: reference.optional() }))
  .min(1)
  .max(MAX_BLOCK_SHARES)
  .readonly()

const clientOrder = z
  .strictObject({
    reference,
    received: time,
    code: name,
    side: z.enum(ORDER_SIDES),
    qty,
    price: price.nullable(),
    plan,
    account: account.optional(),
    shares: shares.optional(),
  })
  .refine(({ account, shares }) => account === undefined || shares === undefined)

export const CLIENT_ORDER_REQUESTS = [
  z.strictObject({ do: z.literal('client-order'), clientOrder }),
  z.strictObject({
    do: z.literal('amend-client-order'),
    reference,
    qty: qty.optional(),
    price: price.nullable().optional(),
    plan: plan.optional(),
    shares: shares.optional(),
  }),
  z.strictObject({ do: z.literal('cancel-client-order'), reference }),
] as const

const cashLimits = z.strictObject({
  buyingPower: amount.nullable(),
  orderLimit: amount.nullable(),
  positionLimit: amount.nullable(),
})

const codes = z.array(name).max(20_000).readonly()

const clientAccount = z.strictObject({
  id: account,
  name: z.string().regex(/^\P{C}{0,200}$/u),
  language,
  bcan: z.string().regex(BCAN).nullable(),
  commission: z.strictObject({ percent: amount, minimum: amount }).nullable(),
  limits: z.partialRecord(z.enum(CURRENCIES), cashLimits),
  restricted: codes,
})

const holding = z.strictObject({ account, code: name, qty: qty.min(0), borrowed: qty.min(0) })

/** A supervisor's. Every instructor's seat is a supervisor's. */
export const supervising = z.discriminatedUnion('do', [
  z.strictObject({
    do: z.literal('set-accounts'),
    accounts: z.array(clientAccount).max(MAX_ACCOUNTS).readonly().optional(),
    holdings: z.array(holding).max(MAX_HOLDINGS).readonly().optional(),
    replace: z.boolean().optional(),
    remove: z.array(account).max(MAX_ACCOUNTS).readonly().optional(),
    restricted: codes.optional(),
  }),
  /** `check` is the number that came with a refusal. The refused request is sent again, without the limits. */
  z.strictObject({ do: z.literal('override'), check: z.int().min(0), reason }),
  z.strictObject({ do: z.literal('stop-dealing'), reason }),
  z.strictObject({ do: z.literal('resume-dealing'), reason }),
  z.strictObject({ do: z.literal('close-day') }),
  z.strictObject({ do: z.literal('reopen-day'), reason }),
])

const kind = z.enum(ACCOUNT_FILE_KINDS)
const fileRow = z.strictObject({ line: z.int(), cells: z.array(z.string()).readonly() })

const ACCOUNT_FILE_REQUESTS = [
  z.strictObject({ do: z.literal('identify-account-file'), file }),
  z.strictObject({
    do: z.literal('read-account-file'),
    kind,
    file,
    corrections: z.array(fileRow).readonly().optional(),
    onlyLines: z.array(z.int()).readonly().optional(),
  }),
  z.strictObject({ do: z.literal('export-accounts'), kind, format: z.enum(SHEET_FORMATS), language }),
] as const

/** These change nothing. */
export const deskInquiry = z.discriminatedUnion('do', [
  ...ACCOUNT_FILE_REQUESTS,
  z.strictObject({ do: z.literal('accounts'), withoutHoldings: z.boolean().optional() }),
  z.strictObject({ do: z.literal('stop-effect') }),
  z.strictObject({ do: z.literal('check-outcome'), check: z.int().min(0) }),
  z.strictObject({ do: z.literal('most-allowed'), account: account.optional(), code: name, price: price.nullable() }),
  z.strictObject({ do: z.literal('refused-checks') }),
  z.strictObject({ do: z.literal('working-orders') }),
])

/** These change nothing. A dealer gets only their own business. */
export const endOfDay = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('traded-accounts') }),
  z.strictObject({
    do: z.literal('export-end-of-day'),
    what: z.enum(['back-office', 'audit']),
    format: z.enum(SHEET_FORMATS),
    language,
  }),
  /** One account's page, or else a zip of them all. `language` is for accounts that the desk has no record of. */
  z.strictObject({ do: z.literal('export-contract-notes'), account: account.optional(), language }),
])

export type EndOfDayRequest = z.infer<typeof endOfDay>
export type SupervisorRequest = z.infer<typeof supervising>
export type DeskInquiry = z.infer<typeof deskInquiry>
export type AccountFileRequest = z.infer<(typeof ACCOUNT_FILE_REQUESTS)[number]>
