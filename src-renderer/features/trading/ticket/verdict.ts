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

type FaultyField = 'account' | 'side' | 'type' | 'price' | 'qty'

export interface NotReady {
  readonly state: 'unfinished' | 'refused'
  readonly reason: string
  readonly neighbours?: Neighbours
  /** The field to correct, if the fault lies in one. */
  readonly field?: FaultyField
}

/** Whether a form can be sent. */
export type Verdict = Ready | NotReady

const FAULTY_FIELDS: Readonly<Partial<Record<Refusal['cause'], FaultyField>>> = {
  'short-future': 'side',
  'short-not-designated': 'side',
  'short-in-auction': 'side',
  'short-without-floor': 'side',
  'short-unpriced': 'type',
  'type-not-taken': 'type',
  'futures-only': 'type',
  'not-before-open': 'type',
  'not-simulated': 'type',
  'no-quantity': 'qty',
  'not-whole-lots': 'qty',
  'too-many-lots': 'qty',
  'too-many-contracts': 'qty',
  'priced-at-auction': 'price',
  'price-missing': 'price',
  'off-spread': 'price',
  'off-table': 'price',
  'short-below-floor': 'price',
  'price-multiple': 'price',
  'price-limit': 'price',
  'after-hours-limit': 'price',
  'too-aggressive': 'price',
  'not-marketable': 'price',
  quotation: 'price',
  'queue-full': 'price',
  'cooling-off': 'price',
}

function neighboursOf(refusal: Refusal, { terms }: InstrumentState): Neighbours | undefined {
  if (refusal.cause === 'off-spread')
    return { field: 'price', values: [refusal.below, refusal.above].map(priceFormat(terms)) }
  if (refusal.cause !== 'not-whole-lots') return undefined
  const below = refusal.qty - (refusal.qty % refusal.lot)
  return { field: 'qty', values: [below, below + refusal.lot].filter((qty) => qty > 0).map(count) }
}

export function refused(refusal: Refusal, instrument: InstrumentState): NotReady {
  const reason = text.refusal(refusal, priceFormat(instrument.terms))
  return {
    state: 'refused',
    reason,
    neighbours: neighboursOf(refusal, instrument),
    field: FAULTY_FIELDS[refusal.cause],
  }
}

export function unreadable(typed: string, ifEmpty: string, otherwise: string): NotReady {
  return typed.trim() === '' ? { state: 'unfinished', reason: ifEmpty } : { state: 'refused', reason: otherwise }
}
