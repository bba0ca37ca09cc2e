import { z } from 'zod'
import { riskLimits } from '#shared/protocol/request-fields'
import { ROLES } from '#shared/protocol/role'

const member = z.object({
  id: z.int(),
  name: z.string(),
  role: z.enum(ROLES),
  /** Null for an observer. An instructor deals at the scenario's own desk. */
  broker: z.string().nullable(),
  /** SHA-256 of the seat's secret. The secret itself is not stored. */
  digest: z.string(),
})

/** A room, as its journal keeps it. */
export const roster = z.object({
  members: z.array(member).readonly(),
  /** Ids are never reused, so that a new seat cannot get an old seat's orders. */
  lastId: z.int(),
  /** Digests of the secrets issued to whoever started the host, newest last. */
  ownerDigests: z.array(z.string()).readonly(),
  realFeed: z.boolean(),
  door: z.object({ host: z.string(), port: z.int() }).nullable(),
  /** By desk. A held order must meet them even if its dealer has not come back after a restart. */
  limits: z.record(z.string(), riskLimits).default({}),
})

export type Member = z.infer<typeof member>
export type Roster = z.infer<typeof roster>
export type ListenAddress = NonNullable<Roster['door']>

/** No real broker number has a letter, so a seat never shares one with a real log. */
export const SEAT_BROKER: RegExp = /^S(\d{3,})$/
