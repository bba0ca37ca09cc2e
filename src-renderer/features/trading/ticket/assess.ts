import { typedAccount } from '#shared/market/account'
import { bookSide, type Instruction, isAuctionType } from '#shared/market/order'
import type { Band } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { typedPrice, typedQty } from '#shared/market/typed'
import type { OrderView } from '#shared/protocol/views'
import { asAmended, checkPhase, checkShortSelling } from '#shared/rules/checks'
import { checkSendOrHold, holdUntil } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { checkSide } from '#shared/rules/order-shape'
import { allowedPrices } from '#shared/rules/price-rules'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { isLive } from '../../../state/selectors'
import type { Draft } from '../../../state/ticket-draft'
import { type Pending, pendingChange, pendingOrders } from '../sending/pending-requests'
import { judgeAmendment, judgeNew } from './judge'
import type { Exposure } from './pre-trade-checks'
import { refused, unreadable, type Verdict } from './verdict'

const { ticket } = text

export interface Assessment {
  readonly verdict: Verdict
  readonly range: Band | null
}

/** What the ticket is doing: entering an order, or amending one. */
interface Task {
  readonly intent: Omit<Instruction, 'price' | 'qty'>
  /** What stands in the way whatever the price and the quantity. */
  readonly obstacle: Refusal | null
  /** Whether the market's price rules apply yet. */
  readonly live: boolean
  judge(order: Instruction): Verdict
}

function intentOf(draft: Draft, { contract }: ReferenceData): Task['intent'] {
  const { side, type, exempt, allOrNothing, marketMaker, inactive, validity } = draft
  if (contract) return { side, type, inactive, validity: type === 'limit' ? validity : 'day' }
  return {
    side,
    type,
    marketMaker,
    exempt: exempt && side === 'short-sell',
    allOrNothing: allOrNothing && !isAuctionType(type),
  }
}

function entering(draft: Draft, standing: InstrumentState, exposure: Exposure): Task {
  const intent = intentOf(draft, standing.terms)
  const at = draft.inactive ? null : holdUntil(draft.type, standing)
  const live = at === null && !draft.inactive
  const shortSelling = live && intent.side === 'short-sell' ? checkShortSelling(standing) : null
  const account = typedAccount(draft.account)
  return {
    intent,
    obstacle:
      checkSide(intent, standing.terms) ??
      (draft.inactive ? null : (checkSendOrHold(draft.type, standing) ?? shortSelling)),
    live,
    judge: (order) => judgeNew({ ...order, account }, at === null ? null : { at }, standing, exposure),
  }
}

/** The order as it now is. An auction order that the match has converted is a limit order, whatever it was entered as. */
export function asItStands(order: OrderView, standing: InstrumentState): Instruction {
  return order.status === 'held' ? order : asAmended(order, {}, standing)
}

function amending(amended: OrderView, standing: InstrumentState, exposure: Exposure): Task {
  const held = amended.status === 'held'
  return {
    intent: asItStands(amended, standing),
    obstacle: held ? null : checkPhase('amend', standing),
    live: amended.status === 'open',
    judge: (order) => judgeAmendment(order, amended, standing, exposure),
  }
}

function verdictOn(
  draft: Draft,
  { intent, judge }: Task,
  { terms, phase }: InstrumentState,
  usualQty: number,
): Verdict {
  const priced = intent.type !== 'at-auction'
  const [price, qty] = [priced ? typedPrice(draft.price) : null, typedQty(draft.qty, terms.lot)]
  if (priced && price === null) return unreadable(draft.price, ticket.needsPrice, ticket.badPrice)
  const verdict = judge({ ...intent, price, qty: qty ?? usualQty })
  // A bad price is worth knowing before the quantity is typed.
  if (qty === null) return verdict.state === 'refused' ? verdict : unreadable(draft.qty, ticket.needsQty, ticket.badQty)
  if (verdict.state !== 'ready' || draft.typedIn === phase) return verdict
  return { ...verdict, warnings: [text.risk.phaseChanged(phase), ...verdict.warnings] }
}

/** The ticket stays on an order that has ended, so that what is typed for it cannot become a new order. */
function barToAmending(amended: OrderView | undefined, pending: readonly Pending[]): string | null {
  if (!amended) return null
  if (!isLive(amended)) return ticket.noLongerOpen(amended.id)
  return pendingChange(pending, amended.id) ? text.risk.unanswered(amended.id) : null
}

/** On a slow host, a dealer may enter an order again in the belief that the first did not go. */
function notingUnanswered(verdict: Verdict, pending: readonly Pending[]): Verdict {
  if (verdict.state !== 'ready' || !('order' in verdict.request)) return verdict
  const { code, side } = verdict.request.order
  const isSecond = pendingOrders(pending).some((each) => each.code === code && bookSide(each.side) === bookSide(side))
  return isSecond ? { ...verdict, warnings: [text.risk.earlierUnanswered, ...verdict.warnings] } : verdict
}

/** Puts the ticket through the exchange's own checks, and then the dealer's. */
export function assess(
  draft: Draft,
  amended: OrderView | undefined,
  standing: InstrumentState,
  exposure: Exposure,
  pending: readonly Pending[],
): Assessment {
  const reason = draft.search === null ? barToAmending(amended, pending) : ticket.needsInstrument
  if (reason !== null) return { range: null, verdict: { state: 'refused', reason } }
  const task = amended ? amending(amended, standing, exposure) : entering(draft, standing, exposure)
  if (task.obstacle) return { range: null, verdict: refused(task.obstacle, standing) }
  const range = task.live ? allowedPrices(task.intent, standing) : null
  const verdict = verdictOn(draft, task, standing, amended?.qty ?? standing.terms.lot)
  return { range, verdict: notingUnanswered(verdict, pending) }
}
