import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { DealingRequest } from '#shared/protocol/requests'
import type { Standing } from '#shared/rules/standing'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'

export interface Ready {
  readonly state: 'ready'
  readonly request: DealingRequest
  readonly price: Price | null
  readonly qty: number
  /** What the button says. */
  readonly label: string
  readonly warnings: readonly string[]
  /** What to say once the market has taken it. */
  done(id: string): string
}

/** Whether a form can be sent as it stands. */
export type Verdict = Ready | { readonly state: 'unfinished' | 'refused'; readonly reason: string }

export function refused(refusal: Refusal, { terms }: Standing): Verdict {
  return { state: 'refused', reason: text.refusal(refusal, priceFormat(terms)) }
}

export function unreadable(typed: string, ifEmpty: string, otherwise: string): Verdict {
  return typed.trim() === '' ? { state: 'unfinished', reason: ifEmpty } : { state: 'refused', reason: otherwise }
}
