import type { ClientOrder, ClientOrderChange, OrderPlan } from '#shared/market/client-order'
import { formatMinute, type Time } from '#shared/market/time'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { amendedOrder } from '#shared/risk/client-order-checks'
import { planSchedule, type ScheduledLeg } from '#shared/rules/plan-schedule'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'

const { clientOrders: words } = text

export type ShownStatus = keyof typeof words.statuses

/** In the user's language, and in a form that `parsePlan` reads back. */
export function planText(plan: OrderPlan): string {
  const { byHand, only, session: names, rest, joiner } = words.plans
  if (plan.length < 2) return plan[0] ? only[plan[0].session] : byHand
  return plan
    .map(({ session, percent, qty }) => `${percent ? `${percent}%` : qty ? count(qty) : rest} ${names[session]}`)
    .join(joiner)
}

export function limitText({ code, price }: Pick<ClientOrder, 'code' | 'price'>): string {
  return price === null ? words.atMarket : formatFor(code)(price)
}

export function accountText({ account, shares }: ClientOrder): string {
  return shares ? words.blockOf(shares.length) : (account ?? text.positions.house)
}

export function shownStatus({ status, cancellation, working, waiting, check }: ClientOrderView): ShownStatus {
  if (status === 'cancelled') return cancellation?.cause === 'user' ? 'cancelled' : 'expired'
  if (status !== 'open') return status
  if (cancellation) return 'cancelling'
  if (waiting && check !== null) return 'blocked'
  return working > 0 ? 'working' : 'waiting'
}

/** `hasEarlier`: an order is already in the market, so the first leg also takes what that leaves. */
function legSentences(order: ClientOrder, legs: readonly ScheduledLeg[], now: Time, hasEarlier: boolean): string[] {
  return legs.map(({ window, at, qty }, index) => {
    const [place, time] = [words.place(window.session, window.isAuction), formatMinute(at)]
    const slices = window.session === 'day' && order.price === null ? ` ${words.inSlices}` : ''
    if (at <= now) return slices ? words.goesInSlices(qty) : words.goesNow(qty, place)
    return (index > 0 || hasEarlier ? words.restGoesAt : words.goesAt)(qty, place, time) + slices
  })
}

/** What a new or amended order will send, and when. `staying` is in the market already, and stays there. */
export function scheduleSentences(
  order: ClientOrder,
  state: TerminalState,
  filled: number = 0,
  staying: number = 0,
): string[] {
  if (order.plan.length === 0) return [words.nothingByHand]
  const { now } = state.clock
  const legs = planSchedule(order, quotedIn(state, order.code), now, filled + staying)
  if (legs.length === 0) return [words.noSession]
  const ahead = legs.filter(({ at, qty }) => qty > 0 || at > now)
  return legSentences(order, ahead, now, staying > 0 || ahead.length < legs.length)
}

/** What an amended order has yet to send, and when. */
export function amendmentSentences(order: ClientOrderView, change: ClientOrderChange, state: TerminalState): string[] {
  const amended = amendedOrder(order, change)
  // A change of quantity alone leaves the working orders in the market, if there is still room for them.
  const stay = change.price === undefined && !change.plan && amended.qty >= order.qty
  return scheduleSentences(amended, state, order.filled, stay ? order.working : order.locked)
}

function planSentences(order: ClientOrderView, state: TerminalState): string[] {
  const { window, filled, working } = order
  const { now } = state.clock
  const legs = planSchedule(order, quotedIn(state, order.code), now, filled + working)
  const next = legs.filter(({ at, qty }) => qty > 0 || (at > now && working > 0)).slice(0, 1)
  const ahead = legSentences(order, next, now, working > 0)
  if (working === 0) return ahead.length > 0 ? ahead : [window ? words.noMore : words.noSession]
  const isInWindow = window && window.from <= now
  return [
    isInWindow ? words.workingIn(working, words.place(window.session, window.isAuction)) : words.workingNow(working),
    ...ahead,
  ]
}

function progressSentences(order: ClientOrderView, state: TerminalState): string[] {
  const { status, refusal, cancellation, waiting, working, locked, left, plan } = order
  const px = formatFor(order.code)
  if (refusal) return [text.refusal(refusal, px)]
  if (status === 'filled') return [words.complete]
  if (cancellation && status === 'cancelled') return [text.cancellation(cancellation, px)]
  if (cancellation) return [locked > 0 ? words.locked(locked) : words.workingNow(working), words.noMore]
  if (waiting) return [words.waits(text.refusal(waiting, px))]
  if (plan.length > 0 && state.terms.has(order.code)) return planSentences(order, state)
  return [...(left > 0 ? [words.leftByHand(left)] : []), ...(working > 0 ? [words.workingNow(working)] : [])]
}

/** What happens next to an order, or why it waits or has ended. The first sentence matters most. */
export function nextSentences(order: ClientOrderView, state: TerminalState): string[] {
  const [sentences, { filledBeyondLimit, status }] = [progressSentences(order, state), order]
  if (!filledBeyondLimit) return sentences
  const beyond = words.beyondLimit(filledBeyondLimit)
  return status === 'open' ? [...sentences, beyond] : [beyond, ...sentences]
}
