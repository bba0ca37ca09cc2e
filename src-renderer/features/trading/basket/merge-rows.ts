import { accountKey, typedAccount } from '#shared/market/account'
import { typedPrice, typedQty } from '#shared/market/typed'
import type { BasketCells } from '#shared/protocol/basket'
import { codeIn, FIELDS, type Field, type Row } from './basket-rows'

/** The rows that cannot be sent, by row number, each with its invalid cells. */
export type Faults = ReadonlyMap<number, readonly Field[]>

export interface Merged {
  readonly rows: readonly Row[]
  /** The numbers of the rows that were replaced. */
  readonly replaced: readonly number[]
  readonly added: readonly number[]
  /** Rows added although one with the same account, code and side exists. The dealer may have meant to replace it. */
  readonly alike: readonly number[]
  /** How many were in the basket already. */
  readonly unchanged: number
}

const IDENTITY: readonly Field[] = ['account', 'code', 'side']
const FIGURES: readonly Field[] = ['price', 'qty']

/** Normalises the cells, so that different spellings of one value compare equal. */
function comparable(cells: BasketCells): BasketCells {
  const { account, price, qty } = cells
  // Parse with two lot sizes, so that shares and lots do not compare equal.
  const [small, large] = [typedQty(qty, 1000), typedQty(qty, 2000)]
  return {
    ...cells,
    account: accountKey(typedAccount(account)),
    code: codeIn(cells),
    price: String(typedPrice(price) ?? price),
    qty: small === null ? qty : `${small} ${large}`,
  }
}

interface Comparable {
  readonly row: Row
  readonly cells: BasketCells
}

function keyOf(cells: BasketCells, fields: readonly Field[]): string {
  return JSON.stringify(fields.map((field) => cells[field]))
}

/** Equal for rows that say the same thing. */
function twinKey({ row, cells }: Comparable): string {
  return `${keyOf(cells, FIELDS)} ${!row.unreadable}`
}

function agree(a: BasketCells, b: BasketCells, fields: readonly Field[]): boolean {
  return fields.every((field) => a[field] === b[field])
}

/**
 * True if `fresh` could be a correction of `old`. The account, code and side must match. If one of those was invalid,
 * the price and quantity must match instead.
 */
function couldReplace(old: BasketCells, faulty: readonly Field[], fresh: BasketCells): boolean {
  const keyFields = IDENTITY.some((field) => faulty.includes(field)) ? [...IDENTITY, ...FIGURES] : IDENTITY
  const sound = keyFields.filter((field) => !faulty.includes(field))
  return sound.length >= IDENTITY.length && agree(old, fresh, sound)
}

export function nextLine(rows: readonly Row[]): number {
  return Math.max(0, ...rows.map(({ line }) => line)) + 1
}

/** Adds rows to a basket. A duplicate is skipped, and a correction of a failing row replaces that row. */
export function mergeRows(rows: readonly Row[], incoming: readonly Row[], faults: Faults): Merged {
  const existing = rows.map((row) => ({ row, cells: comparable(row.cells) }))
  const twins = new Map<string, Comparable[]>()
  for (const old of existing) if (!twins.get(twinKey(old))?.push(old)) twins.set(twinKey(old), [old])
  const failing = new Set(existing.filter(({ row }) => faults.has(row.line)))
  const changed = incoming
    .map((row) => ({ row, cells: comparable(row.cells) }))
    .filter((fresh) => {
      const same = twins.get(twinKey(fresh))?.shift()
      if (same) failing.delete(same)
      return !same
    })
  const identities = new Set(existing.map(({ cells }) => keyOf(cells, IDENTITY)))

  const replacements = new Map<number, Row>()
  const [added, alike]: [Row[], number[]] = [[], []]
  const first = nextLine(rows)
  for (const { row, cells } of changed) {
    const likeness = (old: BasketCells): number => FIELDS.filter((field) => old[field] === cells[field]).length
    const [target] = [...failing]
      .filter((old) => couldReplace(old.cells, faults.get(old.row.line) ?? [], cells))
      .sort((a, b) => likeness(b.cells) - likeness(a.cells))
    if (target) {
      failing.delete(target)
      replacements.set(target.row.line, { ...row, line: target.row.line })
      continue
    }
    // In an empty basket, rows keep their line numbers from the file where those are distinct.
    const line = rows.length === 0 ? Math.max(row.line, nextLine(added.slice(-1))) : first + added.length
    added.push({ ...row, line })
    if (identities.has(keyOf(cells, IDENTITY))) alike.push(line)
  }
  return {
    rows: [...rows.map((row) => replacements.get(row.line) ?? row), ...added],
    replaced: [...replacements.keys()].sort((a, b) => a - b),
    added: added.map(({ line }) => line),
    alike,
    unchanged: incoming.length - changed.length,
  }
}
