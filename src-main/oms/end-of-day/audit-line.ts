import type { Cancellation } from '#shared/market/cancellation'
import type { ClientAccount, Holding } from '#shared/market/client-account'
import type { BlockShare, OrderPlan } from '#shared/market/client-order'
import type { OrderSide, OrderType } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { AuditEvent } from '#shared/protocol/end-of-day'
import type { MarketSnapshot } from '../../history/desk-record'
import type { Hold } from './holds'

/** The order that a line is about. */
export interface AuditSubject {
  readonly order?: string
  readonly reference?: string
  /** When the client's instruction was received. */
  readonly received?: Time
  readonly account?: string
  readonly code?: string
  readonly side?: OrderSide
  readonly type?: OrderType
  readonly price?: Price | null
  readonly qty?: number
}

export interface AuditLine extends AuditSubject {
  readonly at: Time
  readonly event: AuditEvent
  readonly broker: string
  /** `host` acts on a plan, a hold or a stop. `unknown` is a user whom an old journal did not name. */
  readonly by: { readonly user: string } | 'host' | 'exchange' | 'unknown'
  readonly market?: MarketSnapshot
  /** Of the firm's own checks. */
  readonly result?: 'passed' | 'overridden' | 'refused'
  /** Joins an override to the refusal that it overrides. */
  readonly check?: number
  readonly refusal?: Refusal | null
  readonly cancellation?: Cancellation | null
  /** As the supervisor typed it. */
  readonly reason?: string
  readonly plan?: OrderPlan
  readonly shares?: readonly BlockShare[]
  /** The phase that a held order waits for. Null is the first that accepts it. */
  readonly until?: Phase | null
  /** For a release. */
  readonly hold?: Hold
  readonly tradeId?: string
  readonly counterparty?: string | null
  readonly accountTerms?: ClientAccount
  readonly holding?: Holding
  readonly restricted?: readonly string[]
}

/** A line, and its place among the lines of one instant: the number of records in the desk's log before it. */
export interface PlacedLine {
  readonly line: AuditLine
  readonly logLength: number
}
