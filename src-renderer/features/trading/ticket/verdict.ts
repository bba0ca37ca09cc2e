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
  /** Labels for any options, such as the validity. */
  readonly options: readonly string[]
  /** The title of the confirmation. */
  readonly question: string
  /** Shown, but they need no confirmation. */
  readonly notes: readonly string[]
  /** If there are any, the dealer must confirm before it is sent. */
  readonly warnings: readonly string[]
  /** The message to show once the market has accepted it. */
  done(id: string): string
}

/**
 * The nearest valid values to an invalid one. They are offered as buttons, because nothing is rounded automatically.
 */
export interface Neighbours {
  readonly field: 'price' | 'qty'
  readonly values: readonly string[]
}

export interface NotReady {
  readonly state: 'unfinished' | 'refused'
  readonly reason: string
  readonly neighbours?: Neighbours
}

/** Whether a form can be sent. */
export type Verdict = Ready | NotReady

function neighboursOf(refusal: Refusal, { terms }: InstrumentState): Neighbours | undefined {
  if (refusal.cause === 'off-spread')
    return { field: 'price', values: [refusal.below, refusal.above].map(priceFormat(terms)) }
  if (refusal.cause !== 'not-whole-lots') return undefined
  const below = refusal.qty - (refusal.qty % refusal.lot)
  return { field: 'qty', values: [below, below + refusal.lot].filter((qty) => qty > 0).map(count) }
}

export function refused(refusal: Refusal, instrument: InstrumentState): NotReady {
  const reason = text.refusal(refusal, priceFormat(instrument.terms))
  return { state: 'refused', reason, neighbours: neighboursOf(refusal, instrument) }
}

export function unreadable(typed: string, ifEmpty: string, otherwise: string): NotReady {
  return typed.trim() === '' ? { state: 'unfinished', reason: ifEmpty } : { state: 'refused', reason: otherwise }
}
