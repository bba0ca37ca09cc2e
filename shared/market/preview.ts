import type { Candidate } from './auction'
import type { VcmBand } from './cooling-off'
import type { Price } from './price'

export interface Level {
  readonly price: Price
  readonly qty: number
}

/** An order's position on its side of the book. */
export interface Place {
  /** From 1, in matching order. */
  readonly position: number
  readonly qtyAhead: number
}

/** What an order would do if it were sent now. In an auction, it assumes that the match happens at once. */
export interface Preview {
  /** Its own trades, by price. In an auction there is one price at most. */
  readonly fills: readonly Level[]
  /** Null if nothing of it would rest on the book. */
  readonly place: Place | null
  /** The IEP with the order in the book. Null in continuous trading too. */
  readonly indicative: Candidate | null
  /** The fill that would start a cooling-off instead of happening. */
  readonly trigger: { readonly price: Price; readonly band: VcmBand } | null
  /** The least aggressive allowed price at which all of it would fill, if there is one. */
  readonly fullFillPrice: Price | null
}
