import { useMemo } from 'react'
import type { ClientOrder } from '#shared/market/client-order'
import { MINUTE } from '#shared/market/time'
import type { ParseCache, ParsedClientOrder } from '#shared/protocol/client-order-cells'
import { text } from '#shared/text/catalogue'
import { type DraftRow, removeDrafts, useDrafts } from '../../../state/client-order-drafts'
import { failureOf } from '../../../state/connection'
import { formatFor } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { useNow } from '../../../state/use-now'
import { dealAll } from '../sending/pending-requests'
import { cellFault, orderFault, parseRows, type RowFault } from './check-rows'
import { draftWarnings } from './draft-warnings'

/** Exactly one of `order` and `fault` is null. The rows of a block share one order. */
export interface ReviewedDraft {
  readonly row: DraftRow
  readonly order: ClientOrder | null
  readonly fault: RowFault | null
  readonly warning: string | null
}

/** A row that could not be read must hold back the rest of its block, so it is parsed as a bad row. */
function parseDrafts(rows: readonly DraftRow[], state: TerminalState, cache?: ParseCache): ParsedClientOrder[] {
  return parseRows(
    rows.map((row) => (row.unreadable ? { ...row, cells: { ...row.cells, qty: '' } } : row)),
    state,
    cache,
  )
}

function review(
  rows: readonly DraftRow[],
  parsed: readonly ParsedClientOrder[],
  state: TerminalState,
): ReviewedDraft[] {
  const byLine = new Map<number, Omit<ReviewedDraft, 'row'>>()
  const warningOn = draftWarnings(state)
  for (const each of parsed) {
    const fault = 'order' in each ? orderFault(each.order, state) : cellFault(each)
    const order = 'order' in each && !fault ? each.order : null
    const warning = order && warningOn(order)
    for (const line of 'order' in each ? each.lines : [each.line]) byLine.set(line, { order, fault, warning })
  }
  return rows.map((row) => ({
    row,
    order: null,
    fault: null,
    warning: null,
    ...byLine.get(row.line),
    ...(row.unreadable && { fault: { field: null, reason: row.unreadable } }),
  }))
}

export function useReviewedDrafts(): readonly ReviewedDraft[] {
  const rows = useDrafts(({ rows }) => rows)
  const [terms, hours, taken] = [
    useTerminal(({ terms }) => terms),
    useTerminal(({ hours }) => hours),
    useTerminal(({ clientOrders }) => clientOrders),
  ]
  const minute = useNow(MINUTE)
  const cache = useMemo((): ParseCache => new WeakMap(), [terms, minute])
  const parsed = useMemo(() => parseDrafts(rows, useTerminal.getState(), cache), [rows, cache])
  return useMemo(() => review(rows, parsed, useTerminal.getState()), [rows, parsed, hours, taken])
}

export function ordersIn(reviewed: readonly ReviewedDraft[]): ClientOrder[] {
  return [...new Set(reviewed.flatMap(({ order }) => order ?? []))]
}

/** Each order's reference and warning. A block is listed once. */
export function warningsIn(reviewed: readonly ReviewedDraft[]): [string, string][] {
  return [...new Map(reviewed.flatMap(({ order, warning }) => (order && warning ? [[order.reference, warning]] : [])))]
}

/** Sends the orders with these references. A row leaves only when the host takes it. */
export async function sendDrafts(references: ReadonlySet<string>): Promise<void> {
  const [{ rows, busy }, state] = [useDrafts.getState(), useTerminal.getState()]
  if (busy) return
  // Parsed again, so that an order with no time is received now.
  const ready = parseDrafts(rows, state).flatMap((each) =>
    'order' in each && references.has(each.order.reference) ? each : [],
  )
  useDrafts.setState({ busy: 'sending', outcome: null })
  const answers = await dealAll(ready.map(({ order }) => ({ do: 'client-order', clientOrder: order })))
  const failures = ready.map(({ order }, index) =>
    failureOf(answers[index] ?? { outcome: 'unanswered' }, formatFor(order.code)),
  )
  const byLine = new Map(ready.flatMap(({ lines }, index) => lines.map((line) => [line, failures[index]] as const)))
  const refused = failures.filter((failure) => failure !== null).length
  removeDrafts(({ line }) => byLine.get(line) === null)
  useDrafts.setState(({ rows }) => ({
    rows: rows.map((row) => ({ ...row, failure: byLine.get(row.line) ?? row.failure })),
    busy: null,
    outcome: { tone: refused > 0 ? 'bad' : 'good', message: text.clientOrders.sent(ready.length - refused, refused) },
  }))
}
