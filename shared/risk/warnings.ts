import { atOrBetter, bookSide } from '../market/order'
import type { Price } from '../market/price'
import type { Time } from '../market/time'
import { checkPhase } from '../rules/checks'
import type { InstrumentState } from '../rules/instrument-state'
import { auctionIn } from '../rules/permissions'
import { spreadsFromNominal } from '../rules/price-rules'
import type { OwnOrder } from './exposure'
import type { ProposedOrder } from './limits'

/** An amendment that multiplies the quantity by this much is probably a price typed in the wrong field. */
const QUANTITY_JUMP: number = 10

/** A reason to ask the dealer before an order is sent. Unlike a limit, it never refuses the order. */
export type RiskWarning =
  | { readonly cause: 'same-as-unanswered' | 'own-trade'; readonly id: string }
  | { readonly cause: 'far-from-nominal'; readonly spreads: number; readonly nominal: Price }
  | { readonly cause: 'quantity-jump'; readonly from: number; readonly to: number }
  | { readonly cause: 'cannot-cancel'; readonly until: Time | null }

/** When an order enters the book: at once, at the time that it is held until, or not until the dealer acts again. */
export type EntryTime = 'now' | Time | 'not-yet'

/** The instrument in the phase that the timetable gives for that time. */
function stateAt(time: Time | 'now', state: InstrumentState): InstrumentState {
  if (time === 'now') return state
  const { hours } = state
  const current = hours.spans.findLastIndex(({ start }) => start <= time)
  const span = hours.spans[current]
  return span && current > hours.current ? { ...state, phase: span.phase, hours: { ...hours, current } } : state
}

function couldTrade(order: ProposedOrder, entry: Time | 'now', own: OwnOrder, state: InstrumentState): boolean {
  const side = bookSide(order.side)
  if (bookSide(own.side) === side || (own.status !== 'open' && own.status !== 'held') || own.goesAt === null)
    return false
  if (order.price !== null && own.price !== null) return atOrBetter(side, order.price, own.price)
  // A security's at-auction order ends with its auction, so it cannot meet an order that enters after that.
  const [ours, theirs] = [stateAt(entry, state), stateAt(own.status === 'open' ? 'now' : (own.goesAt ?? entry), state)]
  const first = ours.hours.current < theirs.hours.current ? order : own
  return auctionIn(ours.phase) === auctionIn(theirs.phase) || first.price !== null || state.terms.market === 'futures'
}

export function priceWarning(price: Price | null, state: InstrumentState): RiskWarning | null {
  const { nominal } = state
  const spreads = price === null ? null : spreadsFromNominal(price, state)
  return spreads === null || nominal === null ? null : { cause: 'far-from-nominal', spreads, nominal }
}

function entryWarnings(
  order: ProposedOrder,
  entry: Time | 'now',
  state: InstrumentState,
  others: readonly OwnOrder[],
): (RiskWarning | null)[] {
  const own = others.find((each) => couldTrade(order, entry, each, state))
  const locked = checkPhase('cancel', stateAt(entry, state))
  return [
    own ? { cause: 'own-trade', id: own.id } : null,
    locked?.cause === 'not-allowed-now' ? { cause: 'cannot-cancel', until: locked.until } : null,
  ]
}

/** Every warning about an order, for the time when it enters the book. */
export function riskWarnings(
  order: ProposedOrder,
  entry: EntryTime,
  state: InstrumentState,
  working: readonly OwnOrder[],
): RiskWarning[] {
  const inInstrument = working.filter(({ code }) => code === state.terms.code)
  const others = inInstrument.filter(({ id }) => id !== order.id)
  const before = inInstrument.find(({ id }) => id === order.id)
  const twin = others.find(
    ({ awaiting, side, price, qty }) =>
      awaiting === 'new' && side === order.side && price === order.price && qty === order.qty,
  )
  const warnings: (RiskWarning | null)[] = [
    twin ? { cause: 'same-as-unanswered', id: twin.id } : null,
    priceWarning(order.price, state),
    before && order.qty >= before.qty * QUANTITY_JUMP
      ? { cause: 'quantity-jump', from: before.qty, to: order.qty }
      : null,
    ...(entry === 'not-yet' ? [] : entryWarnings(order, entry, state, others)),
  ]
  return warnings.filter((warning) => warning !== null)
}
