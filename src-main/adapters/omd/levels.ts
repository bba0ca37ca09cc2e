import { atOrBetter, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { BOOK_ACTIONS, BOOK_LEVELS, BOOK_SIDES } from './codes'
import type { Message } from './messages'

export type BookEntry = Message<'book-update'>['entries'][number]

/** An occupied price. At-auction orders, if a feed shows them apart, have none. */
export interface PriceLevel {
  readonly price: Price | null
  readonly qty: number
  readonly orders: number
}

/** Best first. Null stands for a level that may or may not be there, since messages were missed. */
export type Levels = readonly (PriceLevel | null)[]

export const UNKNOWN_LEVELS: Levels = Array.from({ length: BOOK_LEVELS }, () => null)

function isAhead(side: Side, { price }: PriceLevel, { price: other }: PriceLevel): boolean {
  return other !== null && (price === null || !atOrBetter(side, other, price))
}

/** The list is cut after every entry: what is pushed past the tenth level gets no message of its own. */
function applyEntry(levels: (PriceLevel | null)[], { level, action, price, qty, orders }: BookEntry): boolean {
  const fits = level >= 1 && level <= Math.min(BOOK_LEVELS, levels.length + Number(action === BOOK_ACTIONS.new))
  if (!fits) return false
  if (action === BOOK_ACTIONS.new) levels.splice(level - 1, 0, { price, qty, orders })
  else if (action === BOOK_ACTIONS.change) levels[level - 1] = { price, qty, orders }
  else if (action === BOOK_ACTIONS.delete) levels.splice(level - 1, 1)
  else return false
  levels.splice(BOOK_LEVELS)
  return true
}

/** Null if the entries cannot belong to this book. */
export function withEntries(side: Side, was: Levels, entries: readonly BookEntry[]): Levels | null {
  const levels = [...was]
  if (!entries.every((entry) => applyEntry(levels, entry))) return null
  const known = levels.filter((level) => level !== null)
  return known.every((level, index) => index === 0 || isAhead(side, known[index - 1] ?? level, level)) ? levels : null
}

/** The entries that turn one list into the other. */
export function entriesBetween(side: Side, was: readonly PriceLevel[], wanted: readonly PriceLevel[]): BookEntry[] {
  const [levels, entries]: [PriceLevel[], BookEntry[]] = [[...was], []]
  function enter(action: number, index: number, { price, qty, orders }: PriceLevel): void {
    const entry = { qty, price, orders, side: BOOK_SIDES[side], level: index + 1, action }
    entries.push(entry)
    applyEntry(levels, entry)
  }
  for (let index = 0; index < Math.max(levels.length, wanted.length); ) {
    const [has, wants] = [levels[index], wanted[index]]
    if (has && (!wants || isAhead(side, has, wants))) enter(BOOK_ACTIONS.delete, index, has)
    else if (wants && has?.price !== wants.price) enter(BOOK_ACTIONS.new, index++, wants)
    else if (wants && (has?.qty !== wants.qty || has.orders !== wants.orders))
      enter(BOOK_ACTIONS.change, index++, wants)
    else index++
  }
  return entries
}
