import { z } from 'zod'
import { parseBroker } from '../market/broker'
import { MAX_SEED, TIMETABLES } from '../market/day'
import { ORDER_SIDES, ORDER_TYPES, VALIDITIES } from '../market/order'
import { SETTLED } from '../market/settlement'
import { SIGNAL_STATES, SIGNALS } from '../market/weather'
import { MAX_BASKET_ROWS } from './basket'
import { CLIENT_ORDER_REQUESTS, deskInquiry, endOfDay, reference, supervising } from './desk-requests'
import { orderLog } from './log-request'
import { exportCase, exportSheet, replaying, type whatIf } from './replay-requests'
import {
  account,
  amend,
  date,
  file,
  language,
  MAX_BASE64,
  name,
  phase,
  price,
  qty,
  riskLimits,
  time,
} from './request-fields'
import { reviewing } from './review-requests'
import { ROLES } from './role'
import { MAX_SEATS } from './room'
import { SPEEDS } from './views'

const MAX_WATCHED: number = 64
export const MAX_QUOTE_SUBSCRIPTIONS: number = 256

export const SEAT_NAME: RegExp = /^[^\p{C}]{1,40}$/u
const HEADLINE: RegExp = /^\P{Cc}{1,200}$/u
export const MAX_SHOCK_PERCENT: number = 50

/** The longest message a host reads: two files in base64, with room for the rest. */
export const MAX_REQUEST_BYTES: number = 2 * MAX_BASE64 + 2 ** 18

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
const enter = z.strictObject({
  do: z.literal('new'),
  order,
  ifPhase: phase.optional(),
  /** The reference of the client order that it works. */
  clientOrder: reference.optional(),
})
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
  ...CLIENT_ORDER_REQUESTS,
])

/** Each request gets its own checks and its own reply. The journal is synced once for them all. */
const batch = z.strictObject({ do: z.literal('batch'), requests: z.array(dealing).min(1).max(MAX_BASKET_ROWS) })

const seat = z.int().min(0)

/** The instructor's requests: seats in the room, and market events. */
const instructing = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('room'), seat: seat.optional() }),
  z.strictObject({
    do: z.literal('host'),
    at: z.strictObject({ host: name, port: z.int().min(0).max(65_535) }).nullable(),
  }),
  z.strictObject({
    do: z.literal('add-seats'),
    role: z.enum(ROLES),
    names: z.array(z.string().regex(SEAT_NAME)).min(1).max(MAX_SEATS),
  }),
  z.strictObject({ do: z.literal('remove-seat'), seat }),
  z.strictObject({ do: z.literal('new-link'), seat }),
  z.strictObject({ do: z.literal('real-feed'), on: z.boolean() }),
  z.strictObject({ do: z.literal('news'), headline: z.string().regex(HEADLINE) }),
  z.strictObject({
    do: z.literal('large-order'),
    code: name,
    side: z.enum(['buy', 'sell']),
    qty: qty.positive(),
    price: price.nullable(),
  }),
  z.strictObject({
    do: z.literal('shock'),
    code: name,
    percent: z.number().min(-MAX_SHOCK_PERCENT).max(MAX_SHOCK_PERCENT),
  }),
  z.strictObject({ do: z.literal('suspend'), code: name }),
  z.strictObject({ do: z.literal('resume'), code: name }),
  z.strictObject({ do: z.literal('weather'), signal: z.enum(SIGNALS), state: z.enum(SIGNAL_STATES) }),
])

/** Read-only requests. */
const inquiry = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('preview'), tried: z.array(tried).max(MAX_BASKET_ROWS) }),
  z.strictObject({ do: z.literal('read-basket'), file }),
  z.strictObject({ do: z.literal('read-securities'), file }),
  z.strictObject({ do: z.literal('read-client-orders'), file }),
  z.strictObject({ do: z.literal('read-orders'), log: orderLog, scenario: file.optional() }),
  z.strictObject({ do: z.literal('settle'), file, contract: z.enum(SETTLED) }),
  z.strictObject({ do: z.literal('scenario-file') }),
  z.strictObject({ do: z.literal('journals') }),
  z.strictObject({ do: z.literal('lessons') }),
  z.strictObject({ do: z.literal('debrief') }),
  z.strictObject({ do: z.literal('export-results'), language }),
  z.strictObject({ do: z.literal('export-lesson'), language }),
  z.strictObject({ do: z.literal('explain'), id: name }),
  exportCase,
  exportSheet,
])

const request = z.discriminatedUnion('do', [
  dealing,
  batch,
  supervising,
  deskInquiry,
  endOfDay,
  replaying,
  inquiry,
  reviewing,
  instructing,
  z.strictObject({ do: z.literal('lesson'), id: name }),
  z.strictObject({
    do: z.literal('watch'),
    codes: z.array(name).max(MAX_WATCHED),
    /** The instruments in the visible rows of the watchlist. Their quotes are sent first. */
    glimpsed: z.array(name).max(MAX_QUOTE_SUBSCRIPTIONS).optional(),
    order: name.optional(),
  }),
  z.strictObject({ do: z.literal('set-limits'), limits: riskLimits }),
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
    /** A sheet whose securities take the place of the bundled ones. */
    securities: file.optional(),
    /** False leaves out the simulated traders. */
    crowd: z.boolean().optional(),
  }),
  z.strictObject({ do: z.literal('open'), file }),
  z.strictObject({ do: z.literal('attach'), file, password: z.string().max(255).optional() }),
  z.strictObject({ do: z.literal(['detach', 'agree-live']) }),
  z.strictObject({ do: z.literal('replay'), file: file.optional(), log: orderLog.optional(), desk: name.optional() }),
  z.strictObject({ do: z.literal(['replay-journal', 'decline-journal']), journal: name }),
  z.strictObject({ do: z.literal('resume-journal'), journal: name }),
])

/**
 * Every message from a terminal. The reply has the same `serial`. An order that repeats a `clientId` gets its first
 * reply again. With `onlyAsking` the order is never executed, and neither is an original that arrives later.
 */
export const envelope = z.strictObject({
  serial: z.int(),
  request,
  clientId: z.string().min(1).max(64).optional(),
  onlyAsking: z.boolean().optional(),
})

function among<
  Schema extends { readonly options: readonly { readonly shape: { readonly do: z.ZodLiteral<string> } }[] } & z.ZodType,
>(schema: Schema): (candidate: Request) => candidate is Extract<Request, z.infer<Schema>> {
  const verbs = new Set(schema.options.map(({ shape }) => shape.do.value))
  return (candidate): candidate is Extract<Request, z.infer<Schema>> => verbs.has(candidate.do)
}

export const isDealing = among(dealing)
export const isSupervising = among(supervising)
export const isDeskInquiry = among(deskInquiry)
export const isEndOfDay = among(endOfDay)
export const isReplaying = among(replaying)
export const isInstructorRequest = among(instructing)
export const isReviewing = among(reviewing)
export const isInquiry = among(inquiry)

export function sendsOrders(request: Request): request is DealingRequest | BatchRequest {
  return request.do === 'batch' || isDealing(request)
}

export type BatchRequest = z.infer<typeof batch>
export type DealingRequest = z.infer<typeof dealing>
export type ReplayRequest = z.infer<typeof replaying>
export type InstructorRequest = z.infer<typeof instructing>
export type Inquiry = z.infer<typeof inquiry>
export type WhatIf = z.infer<typeof whatIf>
export type TriedOrder = z.infer<typeof tried>
export type SentFile = z.infer<typeof file>
export type Request = z.infer<typeof request>
export type Envelope = z.infer<typeof envelope>
