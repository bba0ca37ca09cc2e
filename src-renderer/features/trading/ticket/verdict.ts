import type { Instruction, OrderType } from '#shared/market/order'
import type { Refusal } from '#shared/market/refusal'
import type { DealingRequest } from '#shared/protocol/requests'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'

export interface Ready {
  readonly state: 'ready'
  readonly request: DealingRequest
  readonly order: Pick<Instruction, 'side' | 'price' | 'qty'>
  /** Null for a manual trade. */
  readonly type: OrderType | null
  readonly account: string | undefined
  /** What the button says. */
  readonly label: string
  /** Whatever else sets it apart from a plain order, such as its validity. */
  readonly options: readonly string[]
  /** The title of the confirmation. */
  readonly question: string
  /** Shown, but not asked about. */
  readonly notes: readonly string[]
  /** With any of these, the dealer is asked before it is sent. */
  readonly warnings: readonly string[]
  /** What to say once the market has taken it. */
  done(id: string): string
}

/** Valid values either side of one that is not. Nothing is ever rounded unasked. */
export interface Neighbours {
  readonly field: 'price' | 'qty'
  readonly values: readonly string[]
}

export interface NotReady {
  readonly state: 'unfinished' | 'refused'
  readonly reason: string
  readonly neighbours?: Neighbours
}

/** Whether a form can be sent as it stands. */
export type Verdict = Ready | NotReady

function neighboursOf(refusal: Refusal, { terms }: InstrumentState): Neighbours | undefined {
  if (refusal.cause === 'off-spread')
    return { field: 'price', values: [refusal.below, refusal.above].map(priceFormat(terms)) }
  if (refusal.cause !== 'not-whole-lots') return undefined
  const below = refusal.qty - (refusal.qty % refusal.lot)
  return { field: 'qty', values: [below, below + refusal.lot].filter((qty) => qty > 0).map(count) }
}

export function refused(refusal: Refusal, standing: InstrumentState): NotReady {
  const reason = text.refusal(refusal, priceFormat(standing.terms))
  return { state: 'refused', reason, neighbours: neighboursOf(refusal, standing) }
}

export function unreadable(typed: string, ifEmpty: string, otherwise: string): NotReady {
  return typed.trim() === '' ? { state: 'unfinished', reason: ifEmpty } : { state: 'refused', reason: otherwise }
}
