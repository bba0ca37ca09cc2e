import type { BrokerCommand, Change } from '../market/commands'
import type { Instruction, OrderType, WorkingOrder } from '../market/order'
import type { Price } from '../market/price'
import type { Refusal } from '../market/refusal'
import { lastAllowed, nextAllowed, type PermissionTest } from './hours'
import type { InstrumentState } from './instrument-state'
import { checkShape, checkSimulated, checkValidity } from './order-shape'
import { auctionIn, type Permissions, permissionsIn, permissionsOf } from './permissions'
import { checkPriceRules, shortSellFloor } from './price-rules'
import { type ReferenceData, spreadsOf } from './reference-data'

export type PhaseAction = BrokerCommand['do']

function allows({ types, amend, cancel }: Permissions, action: PhaseAction): boolean {
  switch (action) {
    case 'new':
    case 'manual-trade':
    case 'reject-trade':
      return types.length > 0
    case 'amend':
    case 'activate':
      return amend
    case 'cancel':
      return cancel
  }
}

/** Whether the phase allows this kind of action. */
export function checkPhase(action: PhaseAction, state: InstrumentState): Refusal | null {
  return allows(permissionsOf(state), action) ? null : phaseRefusal(action, state)
}

function phaseRefusal(action: PhaseAction, { phase, hours, terms, called }: InstrumentState): Refusal {
  if (called) return { cause: 'called' }
  if (phase === 'suspended') return { cause: 'suspended' }
  const permits: PermissionTest = (permissions) => allows(permissions, action)
  const [since, until] = [lastAllowed(hours, permits), nextAllowed(hours, permits)]
  if (terms.market === 'securities' && !terms.inPos && hours.current === 0 && until !== null)
    return { cause: 'outside-pos', class: terms.class, until }
  return { cause: 'not-allowed-now', action, phase, since, until }
}

export function checkTypeTaken(type: OrderType, state: InstrumentState): Refusal | null {
  const { phase, hours } = state
  const taken = permissionsIn(phase, hours).types
  if (taken.includes(type)) return null
  const unsimulated = checkSimulated(type, state)
  if (unsimulated) return unsimulated
  return { cause: 'type-not-taken', type, phase, taken, until: nextAllowed(hours, ({ types }) => types.includes(type)) }
}

function checkMarketMaker({ marketMaker }: Instruction, { phase, terms }: InstrumentState): Refusal | null {
  const barred = marketMaker && terms.market === 'securities' && auctionIn(phase) && !terms.rules.marketMakersInAuctions
  return barred ? { cause: 'market-maker-in-auction' } : null
}

function checkQuantity(qty: number, filled: number, { lot, rules, contract }: ReferenceData): Refusal | null {
  if (qty <= 0 && contract) return { cause: 'no-quantity', qty }
  if (qty > rules.maxLots && contract) return { cause: 'too-many-contracts', qty, most: rules.maxLots }
  if (qty <= 0 || qty % lot !== 0) return { cause: 'not-whole-lots', qty, lot }
  if (qty > rules.maxLots * lot) return { cause: 'too-many-lots', qty, lot, maxLots: rules.maxLots }
  return qty <= filled ? { cause: 'not-above-filled', qty, filled } : null
}

export function checkSpread(price: Price, terms: ReferenceData): Refusal | null {
  const spreads = spreadsOf(terms)
  if (spreads.isValid(price)) return null
  const { lower, upper } = spreads
  if (price < lower || price > upper) return { cause: 'off-table', price, lower, upper }
  const [below, above] = [spreads.roundDown(price), spreads.roundUp(price)]
  const guessed = terms.rules.spreadTable !== 'A0' && (terms.class === 'equity-warrant' || terms.class === 'rights')
  const assumed = guessed ? 'spread-classes' : undefined
  return { cause: 'off-spread', price, spread: spreads.spreadAt(price), below, above, assumed }
}

/** Whether this instrument can be sold short now, at any price. */
export function checkShortSelling(state: InstrumentState): Refusal | null {
  const { terms, phase } = state
  if (!terms.shortSell) return { cause: 'short-not-designated' }
  const auction = auctionIn(phase)
  if (!auction) return null
  if (!(auction === 'pos' ? terms.rules.shortSellInPos : terms.rules.shortSellInCas))
    return { cause: 'short-in-auction', phase }
  return shortSellFloor(state) === null ? { cause: 'short-without-floor', phase } : null
}

function checkShortSell({ side, price }: Instruction, state: InstrumentState): Refusal | null {
  if (side !== 'short-sell' || state.terms.market === 'futures') return null
  return checkShortSelling(state) ?? (price === null ? { cause: 'short-unpriced' } : null)
}

function checkInstruction(order: Instruction, filled: number, state: InstrumentState): Refusal | null {
  const { price } = order
  return (
    checkShape(order, state.terms) ??
    checkValidity(order, state) ??
    checkMarketMaker(order, state) ??
    checkQuantity(order.qty, filled, state.terms) ??
    (price === null ? null : checkSpread(price, state.terms)) ??
    checkShortSell(order, state) ??
    (price === null ? null : checkPriceRules(price, order, state))
  )
}

/** The checks that do not depend on the state of the market, for an order that is not going into the book yet. */
export function checkAgainstReferenceData(
  order: Instruction,
  terms: ReferenceData,
  filled: number = 0,
): Refusal | null {
  const { side, price, qty } = order
  const broken =
    checkShape(order, terms) ?? checkQuantity(qty, filled, terms) ?? (price === null ? null : checkSpread(price, terms))
  if (broken || side !== 'short-sell' || terms.market === 'futures') return broken
  if (!terms.shortSell) return { cause: 'short-not-designated' }
  return price === null ? { cause: 'short-unpriced' } : null
}

/** If several rules are broken, the first check that fails gives the refusal. */
export function checkNew(order: Instruction, state: InstrumentState): Refusal | null {
  if (permissionsOf(state).types.includes(order.type)) return checkInstruction(order, 0, state)
  return checkPhase('new', state) ?? checkTypeTaken(order.type, state)
}

/** The same or a smaller quantity at the same price. */
export function keepsPlace(order: Instruction, { price, qty }: Change): boolean {
  return (price === undefined || price === order.price) && (qty === undefined || qty <= order.qty)
}

/** An amendment that loses its place in the queue is checked as this new order. */
export function asAmended(order: Instruction, change: Change, { phase, terms }: InstrumentState): Instruction {
  const limitType = auctionIn(phase) && terms.market === 'securities' ? 'at-auction-limit' : 'limit'
  return {
    side: order.side,
    type: order.price === null ? 'at-auction' : limitType,
    price: change.price ?? order.price,
    qty: change.qty ?? order.qty,
    exempt: order.exempt,
    marketMaker: order.marketMaker,
  }
}

export function checkAmend(order: WorkingOrder, change: Change, state: InstrumentState): Refusal | null {
  const barred = checkPhase('amend', state)
  if (barred) return barred
  if (order.status === 'inactive')
    return checkAgainstReferenceData(asAmended(order, change, state), state.terms, order.filled)
  if (keepsPlace(order, change)) return checkQuantity(change.qty ?? order.qty, order.filled, state.terms)
  const refusal = checkInstruction(asAmended(order, change, state), order.filled, state)
  return refusal?.cause === 'too-aggressive' ? { ...refusal, assumed: 'amending' } : refusal
}
