import type { ClockView, OrderView } from '#shared/protocol/views'
import type { InstrumentSource } from '../../market-data/instrument-source'
import type { BlotterRecords } from '../../oms/blotter'

/** What a terminal's updates are built from. */
export interface FeedSource {
  readonly instruments: ReadonlyMap<string, InstrumentSource>
  readonly blotter: BlotterRecords
  clock(): ClockView
  /** The orders that may have changed: at least those not yet `sent`, and those in instruments that have `moved`. */
  orders(moved: ReadonlySet<string>, sent: ReadonlyMap<string, unknown>): readonly OrderView[]
}
