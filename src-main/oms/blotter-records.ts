import type { Fill, Notice, OrderEvent } from '#shared/protocol/views'

/** A desk's own records. Each list only grows, though its last item may be replaced. */
export interface BlotterRecords {
  readonly fills: readonly Fill[]
  readonly notices: readonly Notice[]
  readonly history: readonly OrderEvent[]
}
