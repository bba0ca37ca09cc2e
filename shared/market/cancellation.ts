import type { Price } from './price'
import type { Caused, RefusalFacts } from './refusal'

/** Why an order left the book unfilled. Each cause is also the code that `uncross run --json` reports. */
export interface CancellationFacts {
  user: object
  'auction-unmatched': { price: Price | null }
  'price-multiple': RefusalFacts['price-multiple']
}

export type Cancellation = Caused<CancellationFacts>
