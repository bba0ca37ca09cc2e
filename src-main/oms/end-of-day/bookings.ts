import { accountKey } from '#shared/market/account'
import { allocateMoney, allocateQty } from '#shared/market/allocation'
import { present } from '#shared/market/assert'
import type { ClientAccount } from '#shared/market/client-account'
import type { BlockShare, ClientOrder } from '#shared/market/client-order'
import { type Currency, currencyOf } from '#shared/market/currency'
import type { IsoDate } from '#shared/market/date'
import { averageOf } from '#shared/market/execution-quality'
import { NO_MONEY } from '#shared/market/money'
import type { OrderSide } from '#shared/market/order'
import type { Fill } from '#shared/protocol/views'
import { chargesOn } from '#shared/rules/charges'
import { priceFormat, type ReferenceData, tradeValue } from '#shared/rules/reference-data'
import { settlementDate } from '#shared/rules/settlement-date'
import { type Amounts, commissionOn, negated, sharedOut, sumOf, totalOf } from './amounts'

/**
 * A block's fills are booked to the block. One transfer takes their total out again, and the allocations put it into
 * the clients' accounts. So the sum of all bookings counts each share once.
 */
export type BookingKind = 'fill' | 'block-fill' | 'block-transfer' | 'allocation'

export interface Booking extends Amounts {
  readonly kind: BookingKind
  readonly broker: string
  /** Undefined for the house. A block's own bookings carry its reference. */
  readonly account: string | undefined
  readonly client: ClientAccount | undefined
  /** The client's reference. */
  readonly reference: string | undefined
  /** The reference of the block that it belongs to. */
  readonly block: string | undefined
  readonly code: string
  readonly terms: ReferenceData | undefined
  readonly side: OrderSide
  /** Undefined for a transfer and an allocation. */
  readonly fill?: Fill
  /** A decimal string: the fill's price, or the block's average. */
  readonly price: string
  /** Null if the instrument's terms are not known. */
  readonly currency: Currency | null
  /** Null for a future, and if the instrument's terms are not known. */
  readonly settles: IsoDate | null
}

/** The fills of one client order, or of one exchange order or manual trade that has no client order. */
export interface FilledOrder {
  readonly broker: string
  readonly clientOrder: ClientOrder | undefined
  readonly terms: ReferenceData | undefined
  /** At least one. */
  readonly fills: readonly Fill[]
}

export type AccountOf = (id: string | undefined) => ClientAccount | undefined

type Common = Pick<Booking, 'broker' | 'code' | 'terms' | 'side' | 'currency' | 'settles'>

/** A feed can name a code without saying what kind of instrument it is. */
function definedTerms({ terms }: FilledOrder): ReferenceData | undefined {
  return terms?.onFeed === 'undefined' ? undefined : terms
}

/** The charges are worked out and rounded on each fill, because each fill is a trade. */
function amountsOf({ price, qty }: Fill, terms: ReferenceData | undefined, date: IsoDate): Amounts {
  const consideration = tradeValue(terms, price, qty)
  const charges = terms && chargesOn(consideration, terms.class, date)
  return { qty, consideration, charges: charges ? new Map(charges.items) : null, commission: null }
}

function withCommission(fills: readonly Booking[], client: ClientAccount | undefined): Booking[] {
  const commission = commissionOn(sumOf(fills.map(({ consideration }) => consideration)), client?.commission)
  const weights = fills.map(({ consideration }) => BigInt(consideration.times(1000).toFixed(0)))
  const parts = allocateMoney(commission, weights)
  return fills.map((each, index) => ({ ...each, commission: each.charges && (parts[index] ?? NO_MONEY) }))
}

function allocated(fills: readonly Booking[], shares: readonly BlockShare[], accountOf: AccountOf): Booking[] {
  const total = totalOf(fills)
  const price = present(averageOf(total.consideration, total.qty), 'an average price')
  const block = { ...present(fills[0], 'a fill'), fill: undefined, price }
  const parts = sharedOut(total, allocateQty(total.qty, shares, block.terms?.lot || 1))
  const allocations = shares.flatMap(({ account, reference = block.reference }, index): Booking | [] => {
    const [part, client] = [parts[index], accountOf(account)]
    if (!part || part.qty === 0) return []
    const commission = part.charges && commissionOn(part.consideration, client?.commission)
    return { ...block, ...part, kind: 'allocation', account: client?.id ?? account, client, reference, commission }
  })
  return [...fills, { ...block, ...negated(total), kind: 'block-transfer', commission: null }, ...allocations]
}

export function bookingsOf(order: FilledOrder, date: IsoDate, accountOf: AccountOf): Booking[] {
  const [{ broker, clientOrder, fills }, terms] = [order, definedTerms(order)]
  const { code, side, account: typed } = present(fills[0], 'a fill')
  const [currency, settles] = [terms ? currencyOf(terms) : null, terms && !terms.contract ? settlementDate(date) : null]
  const common: Common = { broker, code, terms: order.terms, side, currency, settles }
  const { reference, shares, account = typed } = clientOrder ?? {}
  const client = shares ? undefined : accountOf(account)
  const owner = shares
    ? ({ kind: 'block-fill', account: reference, block: reference } as const)
    : ({ kind: 'fill', account: client?.id ?? account, block: undefined } as const)
  const booked = fills.map((fill) => {
    const price = priceFormat(terms)(fill.price)
    return { ...common, ...owner, ...amountsOf(fill, terms, date), client, reference, fill, price }
  })
  return shares ? allocated(booked, shares, accountOf) : withCommission(booked, client)
}

/** What one client dealt. */
export interface ClientDealings {
  readonly account: string
  readonly client: ClientAccount | undefined
  readonly bookings: readonly Booking[]
}

/** In the order of the accounts' ids. The house is not a client. */
export function byClient(bookings: readonly Booking[]): ClientDealings[] {
  const clients = new Map<string, ClientDealings & { readonly bookings: Booking[] }>()
  for (const booking of bookings) {
    const [{ kind, account = '', client }, key] = [booking, accountKey(booking.account)]
    if (key === '' || (kind !== 'fill' && kind !== 'allocation')) continue
    if (!clients.get(key)?.bookings.push(booking)) clients.set(key, { account, client, bookings: [booking] })
  }
  return [...clients].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, dealings]) => dealings)
}

/** Stamp duty on an RMB or USD counter is paid in HK$, at a daily rate that we do not have. */
export function hasEstimatedDuty({ currency, charges }: Booking): boolean {
  return currency !== 'HKD' && charges?.has('stamp-duty') === true
}
