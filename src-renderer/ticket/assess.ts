import type { Instruction } from '#shared/market/order'
import { type Band, type Price, parsePrice } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { formatMinute } from '#shared/market/time'
import type { Request } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import {
  asAmended,
  checkAmend,
  checkNew,
  checkPhase,
  checkShortSelling,
  checkTypeTaken,
  keepsPlace,
} from '#shared/rules/checks'
import { allowedPrices, spreadsFromNominal } from '#shared/rules/price-rules'
import type { Standing } from '#shared/rules/standing'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import type { Draft } from './draft'

const { ticket } = text

export type Verdict =
  | { readonly state: 'unfinished' | 'refused'; readonly reason: string }
  | {
      readonly state: 'ready'
      readonly order: Instruction
      readonly request: Request
      readonly label: string
      readonly warnings: readonly string[]
    }

export interface Assessment {
  readonly verdict: Verdict
  readonly range: Band | null
}

export function parseQty(typed: string): number | null {
  const digits = typed.trim()
  return /^(\d{1,12}|\d{1,3}(,\d{3}){1,3})$/.test(digits) ? Number(digits.replaceAll(',', '')) : null
}

function refused(refusal: Refusal, { terms }: Standing): Verdict {
  return { state: 'refused', reason: text.refusal(refusal, priceFormat(terms)) }
}

function unreadable(typed: string, ifEmpty: string, otherwise: string): Verdict {
  return typed.trim() === '' ? { state: 'unfinished', reason: ifEmpty } : { state: 'refused', reason: otherwise }
}

/** What stands in the way whatever the price and the quantity. */
function obstacle(draft: Draft, amended: OrderView | undefined, standing: Standing): Refusal | null {
  if (amended) {
    return amended.status === 'open' ? checkPhase('amend', standing) : { cause: 'order-ended', status: amended.status }
  }
  const shortSelling = draft.side === 'short-sell' ? checkShortSelling(standing) : null
  return checkPhase('new', standing) ?? checkTypeTaken(draft.type, standing) ?? shortSelling
}

function warningsFor(price: Price | null, standing: Standing): string[] {
  const warnings: string[] = []
  const spreads = price === null ? null : spreadsFromNominal(price, standing)
  if (spreads !== null && standing.nominal !== null) {
    warnings.push(ticket.farFromNominal(spreads, priceFormat(standing.terms)(standing.nominal)))
  }
  const locked = checkPhase('cancel', standing)
  if (locked?.cause === 'not-allowed-now') warnings.push(ticket.irrevocable(locked.until && formatMinute(locked.until)))
  return warnings
}

function judgeNew(order: Instruction, standing: Standing): Verdict {
  const refusal = checkNew(order, standing)
  if (refusal) return refused(refusal, standing)
  const label = ticket.send(order.side, order.qty, order.price && priceFormat(standing.terms)(order.price))
  const request: Request = { do: 'new', order: { code: standing.terms.code, ...order } }
  return { state: 'ready', order, request, label, warnings: warningsFor(order.price, standing) }
}

function judgeAmendment(order: Instruction, amended: OrderView, standing: Standing): Verdict {
  const { price, qty } = order
  if (price === amended.price && qty === amended.qty) return { state: 'unfinished', reason: ticket.needsChange }
  const change = { price: price ?? undefined, qty }
  const refusal = checkAmend(amended, change, standing)
  if (refusal) return refused(refusal, standing)
  const label = ticket.sendAmend(qty, price && priceFormat(standing.terms)(price))
  const warnings = keepsPlace(amended, change) ? [] : [ticket.losesPlace, ...warningsFor(price, standing)]
  return { state: 'ready', order, request: { do: 'amend', id: amended.id, ...change }, label, warnings }
}

/** Puts the ticket through the exchange's own checks. */
export function assess(draft: Draft, amended: OrderView | undefined, standing: Standing): Assessment {
  const { side, type } = draft
  const intent = amended
    ? asAmended(amended, {}, standing)
    : { side, type, exempt: side === 'short-sell' && draft.exempt }
  const blocked = obstacle(draft, amended, standing)
  if (blocked) return { range: null, verdict: refused(blocked, standing) }

  const range = allowedPrices(intent, standing)
  const priced = intent.type !== 'at-auction'
  const [price, qty] = [priced ? parsePrice(draft.price.trim()) : null, parseQty(draft.qty)]
  if (priced && price === null) return { range, verdict: unreadable(draft.price, ticket.needsPrice, ticket.badPrice) }
  if (qty === null) {
    // A bad price is worth knowing before the quantity is typed.
    const early = amended ? null : checkNew({ ...intent, price, qty: standing.terms.lot }, standing)
    return { range, verdict: early ? refused(early, standing) : unreadable(draft.qty, ticket.needsQty, ticket.badQty) }
  }
  const order = { ...intent, price, qty }
  return { range, verdict: amended ? judgeAmendment(order, amended, standing) : judgeNew(order, standing) }
}
