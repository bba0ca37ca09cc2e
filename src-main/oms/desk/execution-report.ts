import type { Time } from '#shared/market/time'
import type { Fill, Notice, OrderEvent, OrderView } from '#shared/protocol/views'

/** An order as the venue last reported it. Each report carries a new value, so an old one never changes. */
export type OrderState = OrderView & { readonly outlook: null }

/** All that the OMS ever learns from a venue. */
export type ExecutionReport =
  | {
      readonly kind: 'order'
      readonly order: OrderState
      /** Absent if the report only restates the order. */
      readonly event?: { readonly what: OrderEvent['what']; readonly at: Time }
    }
  | { readonly kind: 'fill'; readonly fill: Fill }
  /** The venue has cancelled or corrected a trade. */
  | { readonly kind: 'trade-cancelled'; readonly fill: Fill; readonly at: Time }
  | { readonly kind: 'notice'; readonly notice: Notice }
