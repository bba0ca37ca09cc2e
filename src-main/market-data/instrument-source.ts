import type { BookView, History, Quote } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import type { ReferenceData } from '#shared/rules/reference-data'

/** One instrument, as a terminal may see it. */
export interface InstrumentSource {
  readonly terms: ReferenceData
  readonly history: History
  /** Another number whenever anything about it has changed. */
  revision(): number
  hours(): Hours
  quote(): Quote
  /** The order in question is listed however far back it stands. */
  book(inQuestion?: string): BookView
}
