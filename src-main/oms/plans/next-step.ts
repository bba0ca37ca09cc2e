import type { Cancellation } from '#shared/market/cancellation'
import { childAccountOf, targetQty } from '#shared/market/client-order'
import { atOrBetter, bookSide } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import { after, asTime, earliest, latest, MINUTE, NEVER, SECOND, type Time } from '#shared/market/time'
import { isWithinClientLimit } from '#shared/risk/client-order-checks'
import { workingQty } from '#shared/risk/exposure'
import { checkNew } from '#shared/rules/checks'
import type { Hours } from '#shared/rules/hours'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsOf } from '#shared/rules/permissions'
import { planEndsAt, type SessionWindow, windowsFor } from '#shared/rules/session-windows'
import type { ParentOrder } from '../desk/client-order-book'
import { progressOf } from '../desk/client-order-state'
import type { OrderState } from '../desk/execution-report'
import type { VenueRequest } from '../desk/execution-venue'
import { childTerms } from './child-price'

/** How often a waiting order looks at the market again. */
export const RETRY: number = 10 * SECOND
/** How often an order at market sends a slice: through the day, and in a minute that stands in for an auction. */
const SLICE = { day: 5 * MINUTE, urgent: 15 * SECOND } as const
const MAX_REFUSALS: number = 3

export interface PlanState {
  readonly parent: ParentOrder
  readonly children: readonly OrderState[]
  readonly market: InstrumentState
  readonly now: Time
}

export type Step =
  | { readonly send: VenueRequest }
  | { readonly expire: Cancellation }
  /** Nothing is to be done before that time, unless the order or the phase changes. */
  | { readonly waitUntil: Time; readonly why: Refusal | null }

/** The children that were sent since the order was last amended. */
function sinceChange({ parent, children }: PlanState): OrderState[] {
  const recent = new Set(parent.children.slice(parent.childrenBeforeChange))
  return children.filter(({ id }) => recent.has(id))
}

/** Whether a resting child breaks the client's limit, or can now be priced nearer to it. */
function isMispriced(child: OrderState, window: SessionWindow | undefined, state: PlanState): boolean {
  const [{ order }, { market, now }] = [state.parent, state]
  if (!isWithinClientLimit(order, child.price)) return true
  if (!window || child.price === null || child.price === order.price) return false
  const wanted = childTerms(order, window, market)
  if (!wanted || checkNew({ ...wanted, qty: market.terms.lot }, market)) return false
  const isBetter = order.price === null || !atOrBetter(bookSide(order.side), child.price, wanted.price ?? child.price)
  return isBetter && (now >= child.enteredAt + RETRY || !sinceChange(state).includes(child))
}

/** `wanted` is the most that should be working. A smaller order keeps its place, so the newest child is cut first. */
function takeBack(wanted: number, window: SessionWindow | undefined, state: PlanState): VenueRequest | null {
  const { cancel, amend } = permissionsOf(state.market)
  const open = state.children.filter(({ status }) => status === 'open')
  const settled = open.filter(({ awaiting }) => !awaiting)
  const mispriced = settled.find((child) => wanted === 0 || isMispriced(child, window, state))
  if (!cancel) return null
  if (mispriced) return { do: 'cancel', id: mispriced.id }
  const [excess, newest] = [progressOf(open).working - wanted, settled.at(-1)]
  if (excess <= 0 || !newest || settled.length < open.length) return null
  const { id, qty } = newest
  return amend && workingQty(newest) > excess ? { do: 'amend', id, qty: qty - excess } : { do: 'cancel', id }
}

function tradingTimeLeft({ spans }: Hours, from: Time, to: Time): number {
  return spans.reduce((sum, { phase, start }, index) => {
    const end = Math.min(to, spans[index + 1]?.start ?? to)
    return phase === 'continuous' ? sum + Math.max(0, end - Math.max(from, start)) : sum
  }, 0)
}

/** The venue has just refused or ended a child, so another at once would most likely end the same way. */
function pauseAfterFailure(window: SessionWindow, state: PlanState): Step | null {
  const recent = sinceChange(state).filter(({ enteredAt }) => enteredAt >= window.from - SECOND)
  const [last, times] = [recent.at(-1), recent.filter(({ status }) => status === 'rejected').length]
  if (times >= MAX_REFUSALS && window.session !== 'day')
    return { waitUntil: window.to, why: { cause: 'child-refused', times } }
  const failed = last?.status === 'rejected' || (last?.status === 'cancelled' && last.cancellation?.cause !== 'user')
  const waitUntil = last && after(last.enteredAt, times >= MAX_REFUSALS ? SLICE.day : RETRY)
  return failed && waitUntil && state.now < waitUntil ? { waitUntil, why: last.refusal } : null
}

/** An equal part of the lots that are left. With fewer lots than slices, some slices are empty, to keep an even pace. */
function sliceLots(left: number, began: Time, window: SessionWindow, { parent, children, market }: PlanState): number {
  const slicesFrom = (time: Time): number => Math.max(1, tradingTimeLeft(market.hours, time, window.to) / SLICE.day)
  const [slices, slicesLeft] = [
    slicesFrom(earliest(began, latest(window.from, parent.order.received))),
    slicesFrom(began),
  ]
  const done = progressOf(children.filter(({ enteredAt }) => enteredAt >= window.from)).filled / market.terms.lot
  const due = Math.ceil(((done + left) * (slices - slicesLeft + 1)) / slices)
  return Math.min(Math.ceil(left / slicesLeft), due - done)
}

function sendMore(shortfall: number, window: SessionWindow, state: PlanState): Step {
  const [{ order }, { market, now }] = [state.parent, state]
  const { lot, rules } = market.terms
  let lots = Math.floor(shortfall / lot)
  if (order.price === null && !window.isAuction) {
    const length = window.session === 'day' ? SLICE.day : SLICE.urgent
    const began = asTime(now - ((now - window.from) % length))
    if (state.children.some(({ enteredAt }) => enteredAt >= began))
      return { waitUntil: after(began, length), why: null }
    if (window.session === 'day') lots = sliceLots(lots, began, window, state)
    if (lots <= 0) return { waitUntil: after(began, length), why: null }
  }
  const pause = pauseAfterFailure(window, state)
  if (pause) return pause
  const terms = childTerms(order, window, market)
  if (!terms) return { waitUntil: after(now, RETRY), why: { cause: 'nothing-to-trade-with' } }
  const child = { code: order.code, ...terms, qty: Math.min(lots, rules.maxLots) * lot, account: childAccountOf(order) }
  const why = checkNew(child, market)
  if (!why) return { send: { do: 'new', order: child, clientOrder: order.reference } }
  return { waitUntil: permissionsOf(market).types.length > 0 ? after(now, RETRY) : NEVER, why }
}

/**
 * The one thing to do next for a client order. It depends only on how things stand, and not on what was done before, so
 * the host can carry on from any point after a restart.
 */
export function nextStep(state: PlanState): Step {
  const { parent, children, market, now } = state
  const { order, cancellation } = parent
  const { filled, working } = progressOf(children)
  const endsAt = planEndsAt(order.plan, market.hours)
  if (!cancellation && filled < order.qty && now >= endsAt)
    return { expire: order.plan.at(-1)?.session === 'open' ? { cause: 'open-ended' } : { cause: 'end-of-day' } }

  const windows = cancellation ? [] : windowsFor(order.plan, market.hours)
  const window = windows.find(({ from, to }) => Math.max(from, order.received) <= now && now < to)
  const isByHand = order.plan.length === 0 && !cancellation
  const target = window ? targetQty(order, window.session, market.terms.lot) : isByHand ? order.qty : 0
  const wanted = Math.max(0, target - filled)
  const change = takeBack(wanted, window, state)
  if (change) return { send: change }

  const times = [order.received, endsAt, ...windows.flatMap(({ from, to }) => [from, to])].filter((time) => time > now)
  const isShortOfLimit = window && children.some(({ status, price }) => status === 'open' && price !== order.price)
  const next = cancellation ? NEVER : earliest(NEVER, ...times, isShortOfLimit ? after(now, RETRY) : NEVER)
  const step = window && wanted - working >= market.terms.lot ? sendMore(wanted - working, window, state) : null
  if (step && !('waitUntil' in step)) return step
  return { waitUntil: earliest(next, step?.waitUntil ?? NEVER), why: step?.why ?? null }
}
