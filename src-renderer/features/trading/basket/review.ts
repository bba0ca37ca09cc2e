import { accountKey } from '#shared/market/account'
import type { OrderType } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import { typedQty } from '#shared/market/typed'
import type { BasketOrder } from '#shared/protocol/basket'
import type { OrderView } from '#shared/protocol/views'
import { checkHoldFor } from '#shared/rules/holding'
import { nextSpanOf, type Span } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { isLive, type Quoted } from '../../../state/selectors'
import { assessNew, type ClientOrder, type Holding } from '../ticket/assess-order'
import type { Exposure, Working } from '../ticket/pre-trade-checks'
import { refused, type Verdict } from '../ticket/verdict'
import { codeIn, type Field, orderIn, type Row, unreadableFields } from './basket-rows'

const { basket: words, ticket } = text

type ListedOrder = ClientOrder & { readonly code: string }

export interface Reviewed {
  readonly row: Row
  readonly verdict: Verdict
  /** The cells that are known to be at fault. */
  readonly faulty: readonly Field[]
  /** Missing if the row could not be read. */
  readonly order?: ListedOrder
  /** The market that it was checked against. */
  readonly quoted?: Quoted
  /** The id of an earlier order that is the same. */
  readonly repeats?: string
}

/** For each cell, what to say when it is blank and when it cannot be read. */
const REASONS: Readonly<Record<Field, readonly [string, string]>> = {
  account: [ticket.badAccount, ticket.badAccount],
  code: [words.needsCode, words.needsCode],
  side: [words.needsSide, words.needsSide],
  type: [words.needsType, words.needsType],
  price: [words.needsPrice, ticket.badPrice],
  qty: [ticket.needsQty, ticket.badQty],
}

/** A row with no type gets the first priced order type of the phase in which it is sent. */
function typeFor({ type }: BasketOrder, phase: Phase, { hours, terms }: Quoted): OrderType {
  const usual = permissionsIn(phase, hours).types.find((each) => each !== 'at-auction')
  return type ?? usual ?? (terms.contract ? 'limit' : 'at-auction-limit')
}

function holdingFor(phase: Phase | null, { hours }: Quoted): Holding | null {
  const span = phase && nextSpanOf(hours, phase)
  return span ? { at: span.start, phase: span.phase } : null
}

function unfinished(row: Row, isListed: boolean): Reviewed {
  const { cells, unreadable } = row
  const fields = unreadableFields(cells)
  const [first] = fields
  const ofCell = first && REASONS[first][cells[first] === '' ? 0 : 1]
  // If the host removed the figures, show its message, which says why.
  const reason =
    (cells.qty === '' ? (unreadable ?? ofCell) : (ofCell ?? unreadable)) ??
    text.refusal({ cause: 'unknown-instrument', code: codeIn(cells) }, priceFormat(undefined))
  return { row, verdict: { state: 'refused', reason }, faulty: isListed ? fields : [...fields, 'code'] }
}

function reviewRow(row: Row, quoted: Quoted | undefined, when: Phase | null, exposure: Exposure): Reviewed {
  const written = orderIn(row.cells)
  if (!written || !quoted || row.unreadable) return unfinished(row, quoted !== undefined)
  const { side, price, account } = written
  const qty = typedQty(written.qty, quoted.terms.lot) ?? 0
  const type = typeFor(written, when ?? quoted.phase, quoted)
  const order = { side, price, qty, type, account: account ?? undefined }
  const untimely = when && checkHoldFor(when, type, quoted)
  const verdict = untimely ? refused(untimely, quoted) : assessNew(order, holdingFor(when, quoted), quoted, exposure)
  const field = verdict.state === 'ready' ? undefined : verdict.field
  return {
    row,
    verdict,
    faulty: field ? [field] : [],
    order: { ...order, code: quoted.code },
    quoted,
  }
}

/** A key for finding duplicates. It ignores an at-auction order's price, which it gains if it is converted. */
function duplicateKeyOf({ code, side, type, price, qty, account }: ListedOrder): string {
  return [code, side, type === 'at-auction' ? '' : price, qty, accountKey(account)].join('\n')
}

export interface ReviewContext {
  readonly when: Phase | null
  readonly instruments: readonly Quoted[]
  readonly exposure: Exposure
  /** All of today's orders. A filled order counts as a duplicate too. */
  readonly orders: Iterable<OrderView>
}

function listsByCode<T extends { readonly code: string }>(items: readonly T[]): Map<string, T[]> {
  const lists = new Map<string, T[]>()
  for (const item of items) if (!lists.get(item.code)?.push(item)) lists.set(item.code, [item])
  return lists
}

/** Checks each row as if the rows above it had been sent, so that limits and own-trade warnings include them. */
export function review(rows: readonly Row[], { when, instruments, exposure, orders }: ReviewContext): Reviewed[] {
  if (rows.length === 0) return []
  const listed = new Map(instruments.map((quoted) => [quoted.code.toUpperCase(), quoted]))
  const existing = [...orders].filter((order) => isLive(order) || order.filled > 0)
  const sent = new Map(existing.map((order) => [duplicateKeyOf(order), order.id]))
  const above = new Map<string, string>()
  // A row's checks read only its own instrument's orders and fills.
  const [workingIn, fillsIn] = [listsByCode<Working>(exposure.working), listsByCode(exposure.fills)]
  return rows.map((row) => {
    const quoted = listed.get(codeIn(row.cells).toUpperCase())
    const code = quoted?.code ?? ''
    const working = workingIn.get(code) ?? []
    workingIn.set(code, working)
    const reviewed = reviewRow(row, quoted, when, { ...exposure, working, fills: fillsIn.get(code) ?? [] })
    const { order, verdict } = reviewed
    if (!order || !quoted || verdict.state !== 'ready') return reviewed
    const [id, key] = [words.rowName(row.line), duplicateKeyOf(order)]
    const [repeats, twin] = [sent.get(key), above.get(key)]
    above.set(key, twin ?? id)
    working.push({ ...order, id, filled: 0, status: when ? 'held' : 'open', goesAt: holdingFor(when, quoted)?.at })
    const own = [repeats && words.alreadySent, twin && words.repeats(twin), row.failure && words.lastTime(row.failure)]
    const warnings = [...own.flatMap((each) => each || []), ...verdict.warnings]
    return { ...reviewed, repeats, verdict: { ...verdict, warnings } }
  })
}

/** The next start of each phase that takes orders, in any of these instruments. */
export function phasesAhead(instruments: readonly Quoted[]): Span[] {
  const spans = [...new Set(instruments.map(({ hours }) => hours))].flatMap((hours) =>
    hours.spans.slice(hours.current + 1).filter(({ phase }) => permissionsIn(phase, hours).types.length > 0),
  )
  const inOrder = spans.sort((a, b) => a.start - b.start)
  return inOrder.filter((span, index) => inOrder.findIndex(({ phase }) => phase === span.phase) === index)
}
