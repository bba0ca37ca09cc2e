import type { AssumptionId } from './assumptions'
import type { AuctionLimits } from './auction'
import type { BrokerCommand } from './commands'
import type { CoolingOff, VcmBand } from './cooling-off'
import type { Currency } from './currency'
import { DESK_REASONS, type DeskRefusalFacts } from './desk-refusal'
import type { InstrumentClass } from './instrument'
import type { OrderStatus, OrderType, Side, Validity } from './order'
import type { Phase } from './phase'
import type { Price } from './price'
import type { Time } from './time'

/** A union with one member for each key of `Facts`. The key is in `cause`. */
export type Caused<Facts> = {
  [Cause in keyof Facts]: Readonly<{ cause: Cause; assumed?: AssumptionId } & Facts[Cause]>
}[keyof Facts]

/** The numbers behind each refusal. The text catalogue turns them into sentences in the user's language. */
export interface RefusalFacts extends DeskRefusalFacts {
  'duplicate-id': { id: string }
  'unknown-instrument': { code: string }
  'unknown-order': { id: string }
  'order-ended': { status: OrderStatus }
  /** `since` and `until` are null if it was never allowed before, or will not be again, today. */
  'not-allowed-now': { action: BrokerCommand['do']; phase: Phase; since: Time | null; until: Time | null }
  'outside-pos': { class: InstrumentClass; until: Time }
  suspended: object
  called: object
  'not-suspended': object
  'late-pre-opening-trade': { deadline: Time }
  'trade-within-broker': object
  'trade-before-cas': object
  'unknown-trade': { id: string }
  'type-not-taken': { type: OrderType; phase: Phase; taken: readonly OrderType[]; until: Time | null }
  /** The order was to be sent only in the phase that the dealer saw, and that phase has ended. */
  'phase-changed': { phase: Phase }
  'phase-not-ahead': { phase: Phase }
  'not-inactive': object
  'no-manual-futures': object
  'late-carry': object
  'not-carried': object
  'futures-only': object
  'not-before-open': { type: OrderType }
  'not-simulated': { type: OrderType }
  'validity-not-taken': { validity: Validity }
  'after-hours-limit': { price: Price; limit: Price; band: VcmBand }
  'priced-at-auction': object
  'price-missing': { type: OrderType }
  'all-or-nothing-in-auction': object
  'market-maker-in-auction': object
  'no-quantity': { qty: number }
  'not-whole-lots': { qty: number; lot: number }
  'too-many-contracts': { qty: number; most: number }
  'too-many-lots': { qty: number; lot: number; maxLots: number }
  'not-above-filled': { qty: number; filled: number }
  'off-spread': { price: Price; spread: Price; below: Price; above: Price }
  'off-table': { price: Price; lower: Price; upper: Price }
  'short-not-designated': object
  'short-unpriced': object
  'short-future': object
  'short-in-auction': { phase: Phase }
  'short-without-floor': { phase: Phase }
  'short-below-floor': { price: Price; floor: Price; phase: Phase }
  'price-multiple': { price: Price; nominal: Price; multiple: number }
  'price-limit': { price: Price; limit: Price; side: Side; stage: 1 | 2; limits: AuctionLimits }
  'too-aggressive': { price: Price; limit: Price; best: Price; side: Side; type: OrderType }
  'not-marketable': { price: Price; best: Price | null; side: Side }
  /** `percent` is null when the count of spreads gave the wider range. */
  quotation: { price: Price; limit: Price; anchor: Price; side: Side; percent: number | null; fromOwnSide: boolean }
  'queue-full': { price: Price; cap: number }
  'cooling-off': { price: Price; coolingOff: CoolingOff }
  'all-or-nothing': { qty: number; available: number }
  /** `price` is that of the fill that did not happen. */
  'vcm-trigger': { price: Price; coolingOff: CoolingOff }
  /** The dealer's own limits, in dollars. `value` is a decimal string: `qty` at `price`, times a future's multiplier. */
  'over-order-limit': { value: string; limit: number; price: Price; qty: number; currency?: Currency }
  'over-position-limit': { value: string; limit: number; price: Price; qty: number; currency?: Currency }
  'no-valuation-price': object
  /** In a FIX gateway's own words. `reason` is its tag and value, such as `103=16`. */
  gateway: { reason: string | null; words: string | null }
}

export type Refusal = Caused<RefusalFacts>

/** The codes that `uncross run --json` reports. Scripts rely on them, so they never change. */
const REASONS = {
  'duplicate-id': 'duplicate-id',
  'unknown-instrument': 'unknown-instrument',
  'unknown-order': 'unknown-order',
  'order-ended': 'unknown-order',
  'not-allowed-now': 'not-allowed-now',
  'outside-pos': 'not-allowed-now',
  suspended: 'not-allowed-now',
  called: 'not-allowed-now',
  'not-suspended': 'not-allowed-now',
  'late-pre-opening-trade': 'not-allowed-now',
  'trade-within-broker': 'not-allowed-now',
  'trade-before-cas': 'not-allowed-now',
  'unknown-trade': 'unknown-order',
  'type-not-taken': 'order-type',
  'not-inactive': 'unknown-order',
  'no-manual-futures': 'not-allowed-now',
  'phase-changed': 'not-allowed-now',
  'phase-not-ahead': 'not-allowed-now',
  'late-carry': 'not-allowed-now',
  'not-carried': 'order-type',
  'futures-only': 'order-type',
  'not-before-open': 'order-type',
  'not-simulated': 'order-type',
  'validity-not-taken': 'order-type',
  'after-hours-limit': 'price-limit',
  'priced-at-auction': 'order-type',
  'price-missing': 'order-type',
  'all-or-nothing-in-auction': 'order-type',
  'market-maker-in-auction': 'market-maker',
  'no-quantity': 'quantity',
  'not-whole-lots': 'quantity',
  'too-many-lots': 'quantity',
  'too-many-contracts': 'quantity',
  'not-above-filled': 'quantity',
  'off-spread': 'tick',
  'off-table': 'tick',
  'short-not-designated': 'short-sell',
  'short-unpriced': 'short-sell',
  'short-future': 'short-sell',
  'short-in-auction': 'short-sell',
  'short-without-floor': 'short-sell',
  'short-below-floor': 'short-sell',
  'price-multiple': 'price-multiple',
  'price-limit': 'price-limit',
  'too-aggressive': 'too-aggressive',
  'not-marketable': 'not-marketable',
  quotation: 'quotation',
  'queue-full': 'queue-full',
  'cooling-off': 'vcm',
  'all-or-nothing': 'all-or-nothing',
  'vcm-trigger': 'vcm',
  'over-order-limit': 'risk-limit',
  'over-position-limit': 'risk-limit',
  'no-valuation-price': 'risk-limit',
  gateway: 'gateway',
  ...DESK_REASONS,
} as const satisfies Record<Refusal['cause'], string>

export type RefusalReason = (typeof REASONS)[Refusal['cause']]

export function refusalReason(refusal: Refusal): RefusalReason {
  return REASONS[refusal.cause]
}
