import type { IsoDate } from './date'
import type { OrderSide, OrderType } from './order'
import type { Price } from './price'
import type { Time } from './time'

/** An order's status in a broker's record. `open` includes a partly filled order that is still live. */
export const RECORDED_STATUSES = ['open', 'filled', 'cancelled', 'expired', 'rejected'] as const
export type RecordedStatus = (typeof RECORDED_STATUSES)[number]

export interface RecordedFill {
  readonly at: Time | null
  readonly price: Price | null
  readonly qty: number
  /** Set only if it differs from the order's `date`. */
  readonly date?: IsoDate | null
}

/** The order's outcome according to the broker's record. A field is null if the record does not give it. */
export interface RecordedOutcome {
  readonly status: RecordedStatus | null
  /** The record's own figure, or else the sum of its fills, or else the whole order if its status is `filled`. */
  readonly filled: number | null
  /** A plain decimal, with the decimals that the record gives: an average need not be a valid price. */
  readonly averagePrice: string | null
  readonly fills: readonly RecordedFill[]
  /** The status says that the order partly filled. `filled` may still be unknown. */
  readonly partFilled?: boolean
  /** The text of a cell that could not be read. If it is set, the other fields are unknown. */
  readonly unread?: string
  readonly rejectText: string | null
  readonly cancelledAt: Time | null
}

export interface RecordedAmendment {
  readonly at: Time
  readonly price?: Price
  /** The new total. */
  readonly qty?: number
}

/** An amendment or a cancellation that the record shows as refused. */
export interface RefusedRequest {
  readonly at: Time
  readonly action: 'amend' | 'cancel'
  readonly text: string | null
}

/** One order as a broker's records have it. Times are Hong Kong's. */
export interface BrokerOrder {
  /** Unique within the record. */
  readonly id: string
  /** Its row in the file. */
  readonly line: number
  readonly date: IsoDate | null
  /** When it was entered, if that was before `date`. Its `sentAt` is then midnight. */
  readonly placed?: { readonly date: IsoDate; readonly at: Time | null }
  readonly code: string
  readonly broker: string | null
  readonly account: string | null
  readonly side: OrderSide
  /** Null where the record names no type that the exchange has, as for a broker's own market order. */
  readonly type: OrderType | null
  /** The record's own word where `type` is null: a market or stop order, or a word that is not known. */
  readonly otherType?: string
  /** As first entered. */
  readonly price: Price | null
  readonly qty: number
  /** When the broker took it from the client. Null unless the record has this as well as `sentAt`. */
  readonly receivedAt: Time | null
  /** When it went to the exchange, or the record's only time. Null if the record has no time. */
  readonly sentAt: Time | null
  /** The record has a column for the time sent, but it is empty for this order. `sentAt` is then the time received. */
  readonly unsent?: true
  /** In milliseconds: 60,000 if the record's times stop at the minute, 1,000 at the second, or else 1. */
  readonly timeResolution: number
  readonly amendments: readonly RecordedAmendment[]
  readonly refusedRequests?: readonly RefusedRequest[]
  /** The row is from a statement of trades. Its one fill is all that is known, and `price` and `sentAt` are null. */
  readonly fillOnly: boolean
  readonly outcome: RecordedOutcome
}
