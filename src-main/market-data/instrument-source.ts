import type { BookView, History, Quote } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import type { ReferenceData } from '#shared/rules/reference-data'

/** One instrument, as a terminal may see it. */
export interface InstrumentSource {
  readonly terms: ReferenceData
  readonly history: History
  /** Changes whenever anything about the instrument changes. */
  revision(): number
  hours(): Hours
  quote(): Quote
  /** The order with the id `focusedOrder` is always listed, even if it is far back in the queue. */
  book(focusedOrder?: string): BookView
}
