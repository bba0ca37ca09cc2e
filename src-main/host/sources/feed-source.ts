import type { Refusal } from '#shared/market/refusal'
import type { ClockView, OrderView } from '#shared/protocol/views'
import type { InstrumentSource } from '../../market-data/instrument-source'
import type { Blotter, BlotterRecords } from '../../oms/desk/blotter'
import type { Desk } from '../../oms/desk/desk'
import type { OrderState } from '../../oms/desk/execution-report'
import type { VenueInstrument } from '../../oms/desk/execution-venue'

/** One dealer's orders and client orders. */
export interface DeskSource {
  readonly desk: Desk
  readonly blotter: Blotter
  /** By parent key. A replay has none. */
  readonly delays?: ReadonlyMap<string, Refusal>
  instrument(code: string): VenueInstrument | undefined
  /** Adds the order's place in its queue, where the source can tell. */
  withOutlook(order: OrderState): OrderView
}

/** What a terminal's updates are built from. */
export interface FeedSource {
  readonly instruments: ReadonlyMap<string, InstrumentSource>
  readonly blotter: BlotterRecords
  /** Absent where the seat can have no orders. */
  readonly orders?: DeskSource
  clock(): ClockView
}
