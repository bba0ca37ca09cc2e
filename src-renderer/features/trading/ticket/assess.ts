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
import { assessAmendment, assessNew } from './assess-order'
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
  /** A refusal that applies whatever the price and quantity are. */
  readonly obstacle: Refusal | null
  /** Whether the market's price rules apply yet. */
  readonly live: boolean
  assessOrder(order: Instruction): Verdict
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

function entering(draft: Draft, instrument: InstrumentState, exposure: Exposure): Task {
  const intent = intentOf(draft, instrument.terms)
  const at = draft.inactive ? null : holdUntil(draft.type, instrument)
  const live = at === null && !draft.inactive
  const shortSelling = live && intent.side === 'short-sell' ? checkShortSelling(instrument) : null
  const account = typedAccount(draft.account)
  return {
    intent,
    obstacle:
      checkSide(intent, instrument.terms) ??
      (draft.inactive ? null : (checkSendOrHold(draft.type, instrument) ?? shortSelling)),
    live,
    assessOrder: (order) => assessNew({ ...order, account }, at === null ? null : { at }, instrument, exposure),
  }
}

/** The order's current terms. An auction order that was converted at the match is now a limit order. */
export function currentTerms(order: OrderView, instrument: InstrumentState): Instruction {
  return order.status === 'held' ? order : asAmended(order, {}, instrument)
}

function amending(amended: OrderView, instrument: InstrumentState, exposure: Exposure): Task {
  const held = amended.status === 'held'
  return {
    intent: currentTerms(amended, instrument),
    obstacle: held ? null : checkPhase('amend', instrument),
    live: amended.status === 'open',
    assessOrder: (order) => assessAmendment(order, amended, instrument, exposure),
  }
}

function verdictOn(
  draft: Draft,
  { intent, assessOrder }: Task,
  { terms, phase }: InstrumentState,
  usualQty: number,
): Verdict {
  const priced = intent.type !== 'at-auction'
  const [price, qty] = [priced ? typedPrice(draft.price) : null, typedQty(draft.qty, terms.lot)]
  if (priced && price === null) return unreadable(draft.price, ticket.needsPrice, ticket.badPrice)
  const verdict = assessOrder({ ...intent, price, qty: qty ?? usualQty })
  // Report a bad price even before the quantity is typed.
  if (qty === null) return verdict.state === 'refused' ? verdict : unreadable(draft.qty, ticket.needsQty, ticket.badQty)
  if (verdict.state !== 'ready' || draft.typedIn === phase) return verdict
  return { ...verdict, warnings: [text.risk.phaseChanged(phase), ...verdict.warnings] }
}

/** The ticket stays on an order that has ended, so that what is typed for it cannot become a new order. */
function whyCannotAmend(amended: OrderView | undefined, pending: readonly Pending[]): string | null {
  if (!amended) return null
  if (!isLive(amended)) return ticket.noLongerOpen(amended.id)
  return pendingChange(pending, amended.id) ? text.risk.unanswered(amended.id) : null
}

/** Adds a warning if a similar order is unanswered. On a slow host, a dealer may think that the first was not sent. */
function withUnansweredWarning(verdict: Verdict, pending: readonly Pending[]): Verdict {
  if (verdict.state !== 'ready' || !('order' in verdict.request)) return verdict
  const { code, side } = verdict.request.order
  const isSecond = pendingOrders(pending).some((each) => each.code === code && bookSide(each.side) === bookSide(side))
  return isSecond ? { ...verdict, warnings: [text.risk.earlierUnanswered, ...verdict.warnings] } : verdict
}

/** Checks the ticket against the exchange's rules, and then the dealer's limits. */
export function assess(
  draft: Draft,
  amended: OrderView | undefined,
  instrument: InstrumentState,
  exposure: Exposure,
  pending: readonly Pending[],
): Assessment {
  const reason =
    draft.cannotAmend ?? (draft.search === null ? whyCannotAmend(amended, pending) : ticket.needsInstrument)
  if (reason !== null) return { range: null, verdict: { state: 'refused', reason } }
  const task = amended ? amending(amended, instrument, exposure) : entering(draft, instrument, exposure)
  if (task.obstacle) return { range: null, verdict: refused(task.obstacle, instrument) }
  const range = task.live ? allowedPrices(task.intent, instrument) : null
  const verdict = verdictOn(draft, task, instrument, amended?.qty ?? instrument.terms.lot)
  return { range, verdict: withUnansweredWarning(verdict, pending) }
}
