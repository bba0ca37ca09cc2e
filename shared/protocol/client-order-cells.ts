import { typedAccount } from '../market/account'
import { parseBlockShares } from '../market/block-shares'
import type { ClientOrder } from '../market/client-order'
import { type IsoDate, parseDate } from '../market/date'
import { vendorCode } from '../market/instrument'
import { ORDER_SIDES, totalQty } from '../market/order'
import { formatPlan, parsePlan } from '../market/order-plan'
import { latest, parseTime, type Time } from '../market/time'
import { plain, typedPrice, typedQty } from '../market/typed'
import {
  CLIENT_ORDER_FIELDS,
  type ClientOrderCells,
  type ClientOrderField,
  type ClientOrderRow,
} from './client-order-rows'
import { MAX_BLOCK_SHARES } from './desk-requests'
import type { Problem, ValueKind } from './problem'
import { ACCOUNT } from './request-fields'

export const AT_MARKET: RegExp = /^(|mkt|market|市[價价])$/i
const MAX_CODE: number = 32

export interface CellContext {
  /** Null for a code that is not listed. */
  lotOf(code: string): number | null
  readonly now: Time
  /** The trading date. With it, a row that was received on another date is a bad row. */
  readonly date?: IsoDate
  /** Saves reading unchanged rows again while one is edited. It is valid only while the rest of the context is. */
  readonly cache?: ParseCache
}

/** `field` is null where the whole row is at fault. */
export interface CellProblem {
  readonly field: ClientOrderField | null
  readonly problem: Problem
}

/** An order with the lines that it was made from, or one bad row. */
export type ParsedClientOrder =
  { readonly lines: readonly number[]; readonly order: ClientOrder } | ({ readonly line: number } & CellProblem)

export type ParseCache = WeakMap<ClientOrderRow, ParsedClientOrder[]>

/** The plan is read last, because a block's plan is for the quantity of all its rows. */
type Terms = Omit<ClientOrder, 'plan'>

interface ReadRow {
  readonly line: number
  readonly cells: ClientOrderCells
  readonly terms: Terms
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash >>> 0).toString(36).toUpperCase().padStart(7, '0')
}

/** Makes each missing reference from the row's cells, so that a file imported twice gives the same references. */
export function withReferences<Row extends Pick<ClientOrderRow, 'cells'>>(rows: readonly Row[]): Row[] {
  const seen = new Map<string, number>()
  return rows.map((row) => {
    if (plain(row.cells.reference) !== '') return row
    const hash = hashOf(CLIENT_ORDER_FIELDS.map((field) => row.cells[field]).join('\t'))
    const copy = (seen.get(hash) ?? 0) + 1
    seen.set(hash, copy)
    return { ...row, cells: { ...row.cells, reference: copy > 1 ? `R${hash}-${copy}` : `R${hash}` } }
  })
}

function wrong(cells: ClientOrderCells, field: ClientOrderField, wanted: ValueKind): CellProblem {
  return { field, problem: { cause: 'wrong-value', field, value: cells[field], wanted } }
}

function receivedIn(cells: ClientOrderCells, { now, date }: CellContext): Time | CellProblem {
  const [, day, time = ''] = /^(?:(\d{4}-\d\d-\d\d) *)?(.*)$/s.exec(plain(cells.received)) ?? []
  if (day && date && parseDate(day) !== date)
    return { field: 'received', problem: { cause: 'received-other-day', written: day, date } }
  return time === '' ? now : (parseTime(time) ?? wrong(cells, 'received', 'time'))
}

function termsIn(cells: ClientOrderCells, context: CellContext): Terms | CellProblem {
  const [reference, block, code] = [plain(cells.reference), plain(cells.block), vendorCode(plain(cells.code))]
  const [received, lot] = [receivedIn(cells, context), context.lotOf(code) ?? 1]
  const side = ORDER_SIDES.find((each) => each === cells.side)
  const [qty, price] = [typedQty(cells.qty, lot), typedPrice(cells.price)]
  if (!ACCOUNT.test(reference)) return wrong(cells, 'reference', 'account')
  if (typeof received !== 'number') return received
  if (code === '' || code.length > MAX_CODE) return wrong(cells, 'code', 'code')
  if (!side) return wrong(cells, 'side', 'side')
  if (qty === null) return wrong(cells, 'qty', 'quantity')
  if (price === null && !AT_MARKET.test(plain(cells.price))) return wrong(cells, 'price', 'price')
  if (block !== '' && !ACCOUNT.test(block)) return wrong(cells, 'block', 'account')

  const terms = { reference, received, code, side, qty, price }
  const [shares, account] = [parseBlockShares(cells.account, qty, lot), typedAccount(cells.account)]
  if (block !== '' && (shares !== null || account === undefined))
    return { field: 'account', problem: { cause: 'block-needs-account' } }
  if (shares === null) {
    if (account === undefined) return terms
    return ACCOUNT.test(account) ? { ...terms, account } : wrong(cells, 'account', 'account')
  }
  if ('cause' in shares) return { field: 'account', problem: shares }
  if (shares.some((share) => !ACCOUNT.test(share.account))) return wrong(cells, 'account', 'account')
  return { ...terms, shares }
}

function planned(terms: Terms, plan: string, context: CellContext): ClientOrder | CellProblem {
  if ((terms.shares?.length ?? 0) > MAX_BLOCK_SHARES)
    return { field: 'account', problem: { cause: 'block-too-large', most: MAX_BLOCK_SHARES } }
  const read = parsePlan(plan, { qty: terms.qty, lot: context.lotOf(terms.code) ?? 1, hasPrice: terms.price !== null })
  return typeof read === 'string'
    ? { field: 'plan', problem: { cause: 'bad-plan', plan, why: read } }
    : { ...terms, plan: read }
}

/** One order for all the rows, or the problem of each row that is at fault. */
function joined(first: ReadRow, rows: readonly ReadRow[], context: CellContext): ParsedClientOrder[] {
  const block = plain(first.cells.block)
  const { account: _, ...common } = first.terms
  const shares = rows.map(({ terms: { account = '', qty, reference } }) => ({ account, qty, reference }))
  const received = latest(...rows.map(({ terms }) => terms.received))
  const terms = block === '' ? first.terms : { ...common, reference: block, received, qty: totalQty(shares), shares }
  const order = planned(terms, first.cells.plan, context)
  if ('problem' in order) return [{ line: first.line, ...order }]
  const bad = rows.slice(1).flatMap(({ line, cells, terms: own }): ParsedClientOrder[] => {
    const term = (['code', 'side', 'price'] as const).find((field) => own[field] !== order[field])
    const other = planned(terms, cells.plan, context)
    if (!term && 'problem' in other) return [{ line, ...other }]
    const field = term ?? ('plan' in other && formatPlan(other.plan) !== formatPlan(order.plan) ? 'plan' : null)
    return field ? [{ line, field, problem: { cause: 'block-differs', block, line: first.line } }] : []
  })
  return bad.length > 0 ? bad : [{ lines: rows.map(({ line }) => line), order }]
}

export function firstLineOf(parsed: ParsedClientOrder): number {
  return 'order' in parsed ? (parsed.lines[0] ?? 0) : parsed.line
}

/**
 * Every row is in exactly one result, and a block with a bad row makes no order. What the host would reject, such as
 * an unknown code or an odd lot, is still an order.
 */
export function parseClientOrders(rows: readonly ClientOrderRow[], context: CellContext): ParsedClientOrder[] {
  const groups = new Map<string | number, ClientOrderRow[]>()
  const users = new Map<string, number>()
  for (const row of withReferences(rows)) {
    const key = plain(row.cells.block) || row.line
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(row)
  }

  function claim(reference: string, line: number, field: ClientOrderField): CellProblem | null {
    const user = users.get(reference) ?? line
    users.set(reference, user)
    return user === line ? null : { field, problem: { cause: 'repeated-reference', reference, line: user } }
  }

  function parseGroup(key: string | number, members: readonly ClientOrderRow[]): ParsedClientOrder[] {
    const [good, bad]: [ReadRow[], ParsedClientOrder[]] = [[], []]
    for (const [index, { line, cells, problem }] of members.entries()) {
      const repeated =
        claim(plain(cells.reference), line, 'reference') ??
        (typeof key === 'string' && index === 0 ? claim(key, line, 'block') : null)
      const terms = problem ? { field: null, problem } : (repeated ?? termsIn(cells, context))
      if ('problem' in terms) bad.push({ line, ...terms })
      else good.push({ line, cells, terms })
    }
    const found = bad.length === 0 && good[0] ? joined(good[0], good, context) : bad
    const faulty = new Set(found.flatMap((each) => ('order' in each ? [] : each.line)))
    const [line] = faulty
    if (line === undefined) return found
    const problem: Problem = { cause: 'block-incomplete', block: String(key), line }
    return [
      ...found,
      ...members.flatMap((row) => (faulty.has(row.line) ? [] : { line: row.line, field: null, problem })),
    ]
  }

  const results = [...groups].flatMap(([key, members]) => {
    const [row] = members
    // A block, or a repeated reference, depends on other rows.
    if (!row || typeof key === 'string' || claim(plain(row.cells.reference), row.line, 'reference'))
      return parseGroup(key, members)
    const parsed = context.cache?.get(row) ?? parseGroup(key, members)
    context.cache?.set(row, parsed)
    return parsed
  })
  return results.sort((a, b) => firstLineOf(a) - firstLineOf(b))
}
