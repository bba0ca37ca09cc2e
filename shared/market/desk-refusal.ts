import type { Currency } from './currency'
import type { Price } from './price'
import type { Time } from './time'

/** `value` and `limit` are decimal strings. `value` is `qty` at `price`. */
interface OverLimit {
  account: string
  currency: Currency
  value: string
  limit: string
  price: Price
  qty: number
}

/** `used` have been sold or are on offer. */
interface ShortOfShares {
  account: string
  qty: number
  available: number
  used: number
}

export const LINK_DELAYS = ['gateway-down', 'feed-stale', 'live-unconfirmed', 'needs-bcan', 'other'] as const

/** The firm's own refusals, as opposed to the exchange's. */
export interface DeskRefusalFacts {
  /** `limit` is the buying power that is left. */
  credit: OverLimit
  holdings: ShortOfShares & { held: number }
  borrow: ShortOfShares & { borrowed: number }
  'account-order-limit': OverLimit
  'account-position-limit': OverLimit
  /** `account` is null for the firm's own list. */
  restricted: { account: string | null; code: string }
  'unknown-account': { account: string }
  'dealing-stopped': { by: string; reason: string }
  'day-closed': object
  'orders-working': { orders: number }
  'not-overridable': object
  'duplicate-reference': { reference: string }
  'unknown-reference': { reference: string }
  'client-future': object
  'plan-too-late': { endsAt: Time }
  'shares-differ': { qty: number; shared: number }
  'block-accounts-fixed': object
  'below-committed': { qty: number; filled: number; locked: number }
  'beyond-client-limit': { reference: string; limit: Price }
  'exceeds-client-order': { reference: string; qty: number; left: number }
  'differs-from-client-order': { reference: string }
  'worked-by-plan': { reference: string }
  /** The last three only delay a client order's next exchange order. */
  'child-refused': { times: number }
  'nothing-to-trade-with': object
  'link-not-ready': { why: (typeof LINK_DELAYS)[number] }
}

/** The codes that `uncross run --json` reports. */
export const DESK_REASONS = {
  credit: 'credit',
  holdings: 'holdings',
  borrow: 'borrow',
  'account-order-limit': 'risk-limit',
  'account-position-limit': 'risk-limit',
  restricted: 'restricted',
  'unknown-account': 'unknown-account',
  'dealing-stopped': 'not-allowed-now',
  'day-closed': 'not-allowed-now',
  'orders-working': 'not-allowed-now',
  'not-overridable': 'not-allowed-now',
  'duplicate-reference': 'duplicate-id',
  'unknown-reference': 'unknown-order',
  'client-future': 'order-type',
  'plan-too-late': 'not-allowed-now',
  'shares-differ': 'quantity',
  'block-accounts-fixed': 'client-order',
  'below-committed': 'quantity',
  'beyond-client-limit': 'client-order',
  'exceeds-client-order': 'client-order',
  'differs-from-client-order': 'client-order',
  'worked-by-plan': 'client-order',
  'child-refused': 'client-order',
  'nothing-to-trade-with': 'not-marketable',
  'link-not-ready': 'gateway',
} as const satisfies Record<keyof DeskRefusalFacts, string>
