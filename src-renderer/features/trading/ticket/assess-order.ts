import type { Instruction } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import { formatMinute, type Time } from '#shared/market/time'
import { ACCOUNT } from '#shared/protocol/request-fields'
import type { OrderView } from '#shared/protocol/views'
import { isReduction } from '#shared/risk/limits'
import type { EntryTime } from '#shared/risk/warnings'
import { checkAgainstReferenceData, checkAmend, checkNew, keepsPlace } from '#shared/rules/checks'
import { checkActivate, checkInactive } from '#shared/rules/futures-checks'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { checkSide } from '#shared/rules/order-shape'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { breachOf, type Exposure, warningsFor } from './pre-trade-checks'
import { type NotReady, refused, type Verdict } from './verdict'

// Each function here runs the exchange's checks, then the dealer's limits, and then collects the warnings.

const { ticket } = text

export type ClientOrder = Instruction & { readonly account?: string }

/** When a held order will be sent, and the phase that it waits for, if any. */
export interface Holding {
  readonly at: Time
  readonly phase?: Phase
}

export function checkAccount(account: string | undefined): NotReady | null {
  return account === undefined || ACCOUNT.test(account)
    ? null
    : { state: 'refused', reason: ticket.badAccount, field: 'account' }
}

function optionsOf(order: Instruction): string[] {
  const { validity = 'day' } = order
  const ticked = (['allOrNothing', 'marketMaker', 'exempt'] as const).filter((name) => order[name])
  return [
    ...(validity === 'day' ? [] : [text.names.validity[validity]]),
    ...ticked.map((name) => ticket.options[name].label),
  ]
}

/** Checks a new order. The ticket and every basket row use this same function. */
export function assessNew(
  order: ClientOrder,
  holding: Holding | null,
  state: InstrumentState,
  exposure: Exposure,
): Verdict {
  const { terms, phase } = state
  const refusal =
    checkSide(order, terms) ??
    (holding ? checkAgainstReferenceData(order, terms) : (order.inactive ? checkInactive : checkNew)(order, state))
  if (refusal) return refused(refusal, state)
  const badAccount = checkAccount(order.account)
  if (badAccount) return badAccount
  const listed = { code: terms.code, ...order }
  const entry: EntryTime = order.inactive ? 'not-yet' : (holding?.at ?? 'now')
  const reason = breachOf(order, state, exposure, entry === 'now' ? { do: 'new', order: listed } : undefined)
  if (reason !== null) return { state: 'refused', reason, field: 'qty' }

  const summary = ticket.send(order.side, order.qty, order.price && priceFormat(terms)(order.price))
  const time = holding && formatMinute(holding.at)
  return {
    state: 'ready',
    order,
    type: order.type,
    account: order.account,
    request: holding
      ? { do: 'hold', order: listed, until: holding.phase }
      : { do: 'new', order: listed, ifPhase: phase },
    label: time ? ticket.hold(summary, time) : order.inactive ? ticket.inactive(summary) : summary,
    options: optionsOf(order),
    question: holding ? text.risk.confirmHold : text.risk.confirm,
    notes: time ? [ticket.checkedLater(time)] : [],
    warnings: warningsFor(order, entry, state, exposure),
    done: (id) => ticket.accepted(id, terms.code, summary, time),
  }
}

export function assessAmendment(
  order: Instruction,
  amended: OrderView,
  state: InstrumentState,
  exposure: Exposure,
): Verdict {
  const { price, qty } = order
  if (price === amended.price && qty === amended.qty) return { state: 'unfinished', reason: ticket.needsChange }
  const change = { price: price ?? undefined, qty }
  const refusal =
    amended.status === 'held' ? checkAgainstReferenceData(order, state.terms) : checkAmend(amended, change, state)
  if (refusal) return refused(refusal, state)
  const request = { do: 'amend', id: amended.id, ...change } as const
  const proposed = { ...amended, price, qty }
  const inBook = amended.status === 'open'
  const reason = isReduction(amended, change) ? null : breachOf(proposed, state, exposure, inBook ? request : undefined)
  if (reason !== null) return { state: 'refused', reason }

  const staysInPlace = keepsPlace(amended, change)
  return {
    state: 'ready',
    order: { side: order.side, price, qty: qty - amended.filled },
    type: order.type,
    account: amended.account,
    request,
    label: ticket.sendAmend(qty, price && priceFormat(state.terms)(price)),
    options: [],
    question: text.risk.confirmAmendment(amended.id, amended.side),
    notes: inBook && !staysInPlace ? [ticket.losesPlace] : [],
    warnings: staysInPlace
      ? []
      : warningsFor(proposed, inBook ? 'now' : (amended.goesAt ?? 'not-yet'), state, exposure),
    done: ticket.amended,
  }
}

/** Activating sends an inactive order to the book, so it gets the same checks as a new order. */
export function assessActivation(order: OrderView, state: InstrumentState, exposure: Exposure): Verdict {
  const { id, code, side, type, price, qty, filled, account } = order
  const refusal = order.status === 'inactive' ? checkActivate(order, state) : ({ cause: 'not-inactive' } as const)
  if (refusal) return refused(refusal, state)
  const remaining = { side, price, qty: qty - filled }
  const reason = breachOf(order, state, exposure, { do: 'new', order: { code, type, ...remaining } })
  if (reason !== null) return { state: 'refused', reason }

  const summary = ticket.send(side, remaining.qty, price && priceFormat(state.terms)(price))
  return {
    state: 'ready',
    order: remaining,
    type,
    account,
    request: { do: 'activate', id },
    label: text.risk.activate(id, summary),
    options: optionsOf(order),
    question: text.risk.confirmActivation,
    notes: [],
    warnings: warningsFor(order, 'now', state, exposure),
    done: text.risk.activated,
  }
}
