import type { Instruction } from '#shared/market/order'
import { isAuctionType } from '#shared/market/order'
import type { Band, Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { formatMinute, type Time } from '#shared/market/time'
import type { OrderView } from '#shared/protocol/views'
import {
  asAmended,
  checkAmend,
  checkNew,
  checkOnPaper,
  checkPhase,
  checkShortSelling,
  keepsPlace,
} from '#shared/rules/checks'
import { checkInactive } from '#shared/rules/futures-checks'
import { checkSendOrHold, holdUntil } from '#shared/rules/holding'
import { allowedPrices, spreadsFromNominal } from '#shared/rules/price-rules'
import type { Standing } from '#shared/rules/standing'
import { priceFormat, type Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import type { Draft } from './draft'
import { typedPrice, typedQty } from './typed'
import { refused, unreadable, type Verdict } from './verdict'

const { ticket } = text

export interface Assessment {
  readonly verdict: Verdict
  readonly range: Band | null
}

/** One of the things that the ticket does: send, hold, amend, or change a held order. */
interface Task {
  readonly intent: Omit<Instruction, 'price' | 'qty'>
  /** What stands in the way whatever the price and the quantity. */
  readonly obstacle: Refusal | null
  /** Whether the market's price rules apply yet. */
  readonly live: boolean
  judge(order: Instruction): Verdict
}

function warningsFor(price: Price | null, standing: Standing): string[] {
  const warnings: string[] = []
  const spreads = price === null ? null : spreadsFromNominal(price, standing)
  if (spreads !== null && standing.nominal !== null) {
    warnings.push(ticket.farFromNominal(spreads, priceFormat(standing.terms)(standing.nominal)))
  }
  return warnings
}

function lockWarning(standing: Standing): string[] {
  const locked = checkPhase('cancel', standing)
  return locked?.cause === 'not-allowed-now' ? [ticket.irrevocable(locked.until && formatMinute(locked.until))] : []
}

function intentOf(
  { side, type, exempt, allOrNothing, marketMaker, inactive, validity }: Draft,
  { contract }: Terms,
): Task['intent'] {
  if (contract) return { side, type, inactive, validity: type === 'limit' ? validity : 'day' }
  return {
    side,
    type,
    marketMaker,
    exempt: exempt && side === 'short-sell',
    allOrNothing: allOrNothing && !isAuctionType(type),
  }
}

function entering(draft: Draft, until: Time | null, standing: Standing): Task {
  const { code } = standing.terms
  const live = until === null
  const shortSelling = live && draft.side === 'short-sell' ? checkShortSelling(standing) : null
  return {
    intent: intentOf(draft, standing.terms),
    obstacle: draft.inactive ? null : (checkSendOrHold(draft.type, standing) ?? shortSelling),
    live: live && !draft.inactive,
    judge(order) {
      const refusal = live
        ? (order.inactive ? checkInactive : checkNew)(order, standing)
        : checkOnPaper(order, standing.terms)
      if (refusal) return refused(refusal, standing)
      const { side, price, qty } = order
      const summary = ticket.send(side, qty, price && priceFormat(standing.terms)(price))
      const time = until === null ? null : formatMinute(until)
      return {
        state: 'ready',
        price,
        qty,
        request: { do: live ? 'new' : 'hold', order: { code, ...order } },
        label: time ? ticket.hold(summary, time) : order.inactive ? ticket.inactive(summary) : summary,
        warnings: [...warningsFor(price, standing), ...(time ? [ticket.checkedLater(time)] : lockWarning(standing))],
        done: (id) => ticket.accepted(id, code, summary, time),
      }
    },
  }
}

function amending(amended: OrderView, standing: Standing): Task {
  const live = amended.status !== 'held'
  return {
    intent: live ? asAmended(amended, {}, standing) : amended,
    obstacle: live ? checkPhase('amend', standing) : null,
    live,
    judge(order) {
      const { price, qty } = order
      if (price === amended.price && qty === amended.qty) return { state: 'unfinished', reason: ticket.needsChange }
      const change = { price: price ?? undefined, qty }
      const refusal = live ? checkAmend(amended, change, standing) : checkOnPaper(order, standing.terms)
      if (refusal) return refused(refusal, standing)
      const label = ticket.sendAmend(qty, price && priceFormat(standing.terms)(price))
      const warnings =
        amended.status !== 'open' || keepsPlace(amended, change)
          ? []
          : [ticket.losesPlace, ...warningsFor(price, standing)]
      return {
        state: 'ready',
        price,
        qty,
        request: { do: 'amend', id: amended.id, ...change },
        label,
        warnings,
        done: ticket.amended,
      }
    },
  }
}

/** Puts the ticket through the exchange's own checks. */
export function assess(draft: Draft, amended: OrderView | undefined, standing: Standing): Assessment {
  if (draft.search !== null) return { range: null, verdict: { state: 'refused', reason: ticket.needsInstrument } }
  const task = amended
    ? amending(amended, standing)
    : entering(draft, draft.inactive ? null : holdUntil(draft.type, standing), standing)
  const { intent, obstacle, live, judge } = task
  if (obstacle) return { range: null, verdict: refused(obstacle, standing) }

  const range = live ? allowedPrices(intent, standing) : null
  const priced = intent.type !== 'at-auction'
  const [price, qty] = [priced ? typedPrice(draft.price) : null, typedQty(draft.qty)]
  if (priced && price === null) return { range, verdict: unreadable(draft.price, ticket.needsPrice, ticket.badPrice) }
  if (qty !== null) return { range, verdict: judge({ ...intent, price, qty }) }
  // A bad price is worth knowing before the quantity is typed.
  const early = judge({ ...intent, price, qty: amended?.qty ?? standing.terms.lot })
  return { range, verdict: early.state === 'refused' ? early : unreadable(draft.qty, ticket.needsQty, ticket.badQty) }
}
