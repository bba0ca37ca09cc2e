import { sameAccount } from '#shared/market/account'
import { formatMoney, type Money } from '#shared/market/money'
import { atOrBetter, bookSide, type Instruction } from '#shared/market/order'
import { highest, type Price } from '#shared/market/price'
import { formatMinute } from '#shared/market/time'
import type { Fill, OrderView } from '#shared/protocol/views'
import { checkPhase } from '#shared/rules/checks'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { spreadsFromNominal } from '#shared/rules/price-rules'
import { priceFormat, tradeValue } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import type { Settings } from '../../../state/settings-format'

const { care, ticket } = text

export type Working = Pick<
  OrderView,
  'id' | 'code' | 'account' | 'side' | 'price' | 'qty' | 'filled' | 'status' | 'awaiting'
>

/** What the dealer already has on, and the limits that they have set. */
export interface Exposure {
  readonly working: readonly Working[]
  readonly fills: readonly Fill[]
  readonly limits: Settings['limits']
}

/** `id` and `filled` are those of the order being amended, if one is. */
export type Planned = Pick<Instruction, 'side' | 'price' | 'qty'> & Partial<Pick<Working, 'id' | 'account' | 'filled'>>

function crosses(order: Planned, own: Working): boolean {
  const side = bookSide(order.side)
  if (own.status !== 'open' || bookSide(own.side) === side) return false
  return order.price === null || own.price === null || atOrBetter(side, order.price, own.price)
}

export function farFromNominal(price: Price | null, standing: InstrumentState): string[] {
  const { terms, nominal } = standing
  const spreads = price === null ? null : spreadsFromNominal(price, standing)
  return spreads === null || nominal === null ? [] : [ticket.farFromNominal(spreads, priceFormat(terms)(nominal))]
}

/** The reasons to ask before sending. `live` is false of an order that is not going into the book yet. */
export function warningsFor(order: Planned, live: boolean, standing: InstrumentState, { working }: Exposure): string[] {
  const { terms } = standing
  const own = live ? working.find((each) => each.code === terms.code && crosses(order, each)) : undefined
  const locked = live ? checkPhase('cancel', standing) : null
  const twin = working.find(
    ({ awaiting, code, side, price, qty }) =>
      awaiting === 'new' && code === terms.code && side === order.side && price === order.price && qty === order.qty,
  )
  return [
    twin && text.wire.sameAsUnanswered(twin.id),
    ...farFromNominal(order.price, standing),
    own && care.crossesOwn(own.id),
    locked?.cause === 'not-allowed-now' && ticket.irrevocable(locked.until && formatMinute(locked.until)),
  ].filter((warning) => typeof warning === 'string')
}

/** A low sell is valued at the market, since that is where it would trade. Null with no price at all. */
export function worthOf({ side, price }: Planned, qty: number, { terms, nominal }: InstrumentState): Money | null {
  const at = side === 'buy' ? (price ?? nominal) : highest(price, nominal)
  return at === null ? null : tradeValue(terms, at, qty)
}

/** How far the account could go in the order's direction, if it and all like it filled. Negative if it only reduces. */
function reach(order: Planned, code: string, { working, fills }: Exposure): number {
  const side = bookSide(order.side)
  const alike = (each: Fill | Working): boolean => each.code === code && sameAccount(each.account, order.account)
  const held = fills.filter(alike).reduce((sum, fill) => sum + (bookSide(fill.side) === side ? fill.qty : -fill.qty), 0)
  const others = working.filter((each) => alike(each) && each.id !== order.id && bookSide(each.side) === side)
  return [order, ...others].reduce((sum, { qty, filled = 0 }) => sum + qty - filled, held)
}

/** Which of the dealer's own limits the order breaks, as a sentence. */
export function breachOf(order: Planned, standing: InstrumentState, exposure: Exposure): string | null {
  const { limits } = exposure
  if (limits.order === null && limits.position === null) return null
  const value = worthOf(order, order.qty, standing)
  const position = worthOf(order, reach(order, standing.terms.code, exposure), standing)
  if (!value || !position) return care.cannotValue
  if (limits.order !== null && value.gt(limits.order))
    return care.overValueLimit(grouped(formatMoney(value)), count(limits.order))
  if (limits.position === null || position.lte(limits.position)) return null
  return care.overPositionLimit(grouped(formatMoney(position)), count(limits.position))
}
