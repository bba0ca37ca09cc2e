import type { BrokerOrder } from '#shared/market/broker-record'
import type { Note } from '#shared/protocol/note'

export interface BrokerRecord {
  /** From the top of the file down. */
  readonly orders: readonly BrokerOrder[]
  readonly notes: readonly Note[]
}
