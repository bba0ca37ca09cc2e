import type { CallTerms } from './instrument'
import type { Price } from './price'
import type { Caused, Refusal, RefusalFacts } from './refusal'

/** Why an order left the book unfilled. Each cause is also the code that `uncross run --json` reports. */
export interface CancellationFacts {
  user: object
  'auction-unmatched': { price: Price | null }
  'price-multiple': RefusalFacts['price-multiple']
  'price-limit': RefusalFacts['price-limit']
  'special-limit': object
  'immediate-or-cancel': object
  /**
   * `triggered` is true for the order whose fill at `price` started the cooling-off, and false for one resting at
   * `price`.
   */
  vcm: RefusalFacts['vcm-trigger'] & { triggered: boolean }
  'end-of-day': object
  /** A client order that was only for the open. */
  'open-ended': object
  /** A client order whose time ran out while it could not be sent. */
  unsent: { readonly why: Refusal }
  called: { call: CallTerms; price: Price }
  suspended: object
  gateway: RefusalFacts['gateway'] & { expired: boolean }
}

export type Cancellation = Caused<CancellationFacts>
