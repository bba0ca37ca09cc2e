import type { ClientOrder } from '#shared/market/client-order'
import type { Refusal } from '#shared/market/refusal'
import {
  type CellProblem,
  type ParseCache,
  type ParsedClientOrder,
  parseClientOrders,
} from '#shared/protocol/client-order-cells'
import type { ClientOrderField, ClientOrderRow } from '#shared/protocol/client-order-rows'
import { checkClientOrder } from '#shared/risk/client-order-checks'
import { text } from '#shared/text/catalogue'
import { formatFor, quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'

const FAULTY_FIELDS: Readonly<Partial<Record<Refusal['cause'], ClientOrderField>>> = {
  'duplicate-reference': 'reference',
  'unknown-instrument': 'code',
  'client-future': 'code',
  'short-not-designated': 'side',
  'not-whole-lots': 'qty',
  'shares-differ': 'account',
  'short-unpriced': 'price',
  'off-spread': 'price',
  'off-table': 'price',
  'plan-too-late': 'plan',
}

export interface RowFault {
  readonly field: ClientOrderField | null
  readonly reason: string
  /** The host already has this order, with the same stock, side and quantity. */
  readonly isTaken?: boolean
}

export function parseRows(
  rows: readonly ClientOrderRow[],
  { terms, clock, market }: TerminalState,
  cache?: ParseCache,
): ParsedClientOrder[] {
  return parseClientOrders(rows, {
    lotOf: (code) => terms.get(code)?.lot ?? null,
    now: clock.now,
    date: market?.date,
    cache,
  })
}

export function cellFault({ field, problem }: CellProblem): RowFault {
  const named =
    field && problem.cause === 'wrong-value' ? { ...problem, field: text.clientOrders.fields[field] } : problem
  return { field, reason: text.problem(named) }
}

/** The host's checks of the order itself. Only the host can check it against an account. */
export function orderFault(order: ClientOrder, state: TerminalState): RowFault | null {
  const { reference, code, side, qty } = order
  const known = state.clientOrders.get(reference)
  const isRepeat = known !== undefined && known.status !== 'rejected'
  const refusal: Refusal | null = isRepeat
    ? { cause: 'duplicate-reference', reference }
    : state.terms.has(code)
      ? checkClientOrder(order, quotedIn(state, code), state.clock.now)
      : { cause: 'unknown-instrument', code }
  return (
    refusal && {
      field: FAULTY_FIELDS[refusal.cause] ?? null,
      reason:
        refusal.cause === 'short-unpriced' ? text.clientOrders.shortNeedsLimit : text.refusal(refusal, formatFor(code)),
      isTaken: isRepeat && known.code === code && known.side === side && known.qty === qty,
    }
  )
}
