import type { Instruction } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Refusal } from '#shared/market/refusal'
import { formatMinute, type Time } from '#shared/market/time'
import type { OrderView } from '#shared/protocol/views'
import { checkAgainstReferenceData, checkAmend, checkNew, keepsPlace } from '#shared/rules/checks'
import { checkInactive } from '#shared/rules/futures-checks'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { breachOf, type Exposure, type Planned, warningsFor } from './pre-trade-checks'
import { type NotReady, refused, type Verdict } from './verdict'

const { ticket } = text

export type ClientOrder = Instruction & { readonly account?: string }

/** When a held order goes, and the phase that it was asked to wait for, if any. */
export interface Holding {
  readonly at: Time
  readonly phase?: Phase
}

/** The exchange's objection comes before the dealer's own. */
function objection(
  refusal: Refusal | null,
  order: Planned,
  standing: InstrumentState,
  exposure: Exposure,
): NotReady | null {
  if (refusal) return refused(refusal, standing)
  const reason = breachOf(order, standing, exposure)
  return reason === null ? null : { state: 'refused', reason }
}

/** The one judgement of a new order, for the ticket and for each row of a basket. */
export function judgeNew(
  order: ClientOrder,
  holding: Holding | null,
  standing: InstrumentState,
  exposure: Exposure,
): Verdict {
  const { terms, phase } = standing
  const refusal = holding
    ? checkAgainstReferenceData(order, terms)
    : (order.inactive ? checkInactive : checkNew)(order, standing)
  const objected = objection(refusal, order, standing, exposure)
  if (objected) return objected

  const summary = ticket.send(order.side, order.qty, order.price && priceFormat(terms)(order.price))
  const time = holding && formatMinute(holding.at)
  const listed = { code: terms.code, ...order }
  return {
    state: 'ready',
    order,
    type: order.type,
    account: order.account,
    request: holding
      ? { do: 'hold', order: listed, until: holding.phase }
      : { do: 'new', order: listed, ifPhase: phase },
    label: time ? ticket.hold(summary, time) : order.inactive ? ticket.inactive(summary) : summary,
    notes: time ? [ticket.checkedLater(time)] : [],
    warnings: warningsFor(order, !holding && !order.inactive, standing, exposure),
    done: (id) => ticket.accepted(id, terms.code, summary, time),
  }
}

export function judgeAmendment(
  order: Instruction,
  amended: OrderView,
  standing: InstrumentState,
  exposure: Exposure,
): Verdict {
  const { price, qty } = order
  if (price === amended.price && qty === amended.qty) return { state: 'unfinished', reason: ticket.needsChange }
  const change = { price: price ?? undefined, qty }
  const refusal =
    amended.status === 'held' ? checkAgainstReferenceData(order, standing.terms) : checkAmend(amended, change, standing)
  const planned = { ...amended, price, qty }
  // Cutting an order down is never the moment to stop the dealer.
  const reduces = keepsPlace(amended, change)
  const objected = reduces ? refusal && refused(refusal, standing) : objection(refusal, planned, standing, exposure)
  if (objected) return objected

  const inBook = amended.status === 'open'
  return {
    state: 'ready',
    order: { side: order.side, price, qty: qty - amended.filled },
    type: amended.type,
    account: amended.account,
    request: { do: 'amend', id: amended.id, ...change },
    label: ticket.sendAmend(qty, price && priceFormat(standing.terms)(price)),
    notes: inBook && !reduces ? [ticket.losesPlace] : [],
    warnings: reduces ? [] : warningsFor(planned, inBook, standing, exposure),
    done: ticket.amended,
  }
}
