import type { BrokerOrder } from '#shared/market/broker-record'
import type { Note } from '#shared/protocol/note'

export interface BrokerRecord {
  /** In line order. */
  readonly orders: readonly BrokerOrder[]
  readonly notes: readonly Note[]
}
