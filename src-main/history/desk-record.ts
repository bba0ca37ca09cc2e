import type { Cancellation } from '#shared/market/cancellation'
import type { Phase } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import type { DealingRequest } from '#shared/protocol/requests'
import type { HeldOrder } from './held-order'

/** An instrument's public prices at one moment, for the audit trail. */
export interface MarketSnapshot {
  readonly phase: Phase
  readonly nominal: Price | null
  readonly bid: Price | null
  readonly ask: Price | null
  readonly iep: Price | null
}

export type DeskFact =
  /** A request and the result of its checks. It is written before the request goes to the venue. */
  | {
      readonly kind: 'request'
      readonly request: DealingRequest
      /** The id given to a new order or a manual trade. */
      readonly id?: string
      readonly refusal?: Refusal
      /** The refusals that a supervisor has overridden for it. */
      readonly waived?: readonly Refusal['cause'][]
    }
  /** A held order was due, and was checked again. */
  | { readonly kind: 'release'; readonly id: string; readonly refusal?: Refusal }
  | { readonly kind: 'supervision'; readonly request: SupervisorRequest }
  /** A client order's plan has run out. */
  | { readonly kind: 'expiry'; readonly reference: string; readonly why: Cancellation }
  /** Only a gateway's desk log has these two. A journal has held orders and prices of its own. */
  | { readonly kind: 'held'; readonly held: HeldOrder }
  | { readonly kind: 'market'; readonly historyLine: number }

/** One line of the firm's own record. The desk's state is the sum of these and of the execution reports. */
export type DeskRecord = DeskFact & {
  readonly at: Time
  readonly broker: string
  /** Null where the host acted by itself, on a plan, a hold or a stop. */
  readonly user: string | null
  readonly code?: string
  readonly market?: MarketSnapshot
}
