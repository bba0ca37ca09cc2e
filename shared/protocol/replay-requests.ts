import { z } from 'zod'
import { ORDER_TYPES } from '../market/order'
import { amend, date, language, name, price, qty, time } from './request-fields'

/** The default and the maximum number of orders that a search lists. */
export const FIRST_FOUND: number = 200
export const MAX_FOUND: number = 20_000

export const SHEET_FORMATS = ['xlsx', 'csv'] as const
export type SheetFormat = (typeof SHEET_FORMATS)[number]

/** What the search under All orders asks for. */
const search = z.strictObject({
  words: z.string().max(255),
  /** Lists only the orders of a replayed log whose simulated outcome differs from the record. */
  contradicted: z.boolean().optional(),
})
export type OrderSearch = z.infer<typeof search>

export const whatIf = z.discriminatedUnion('do', [
  z.strictObject({
    do: z.literal('enter'),
    id: name,
    at: time,
    type: z.enum(ORDER_TYPES),
    price: price.nullable(),
    qty,
  }),
  amend.extend({ at: time }),
  z.strictObject({ do: z.literal('cancel'), id: name, at: time }),
  z.strictObject({ do: z.literal('omit'), id: name }),
  /**
   * With `casListed: false`, stocks that are not marked `cas` are assumed not to be on that date's closing-auction
   * list.
   */
  z.strictObject({ do: z.literal('date'), date, casListed: z.boolean().optional() }),
])

/** Requests that apply only to a replay. */
export const replaying = z.discriminatedUnion('do', [
  z.strictObject({
    do: z.literal('seek'),
    to: z.union([
      z.strictObject({ at: time }),
      z.strictObject({ position: z.int().min(0) }),
      z.strictObject({ order: name }),
    ]),
  }),
  z.strictObject({ do: z.literal('step'), direction: z.literal([1, -1]), code: name.optional() }),
  search.extend({
    do: z.literal('find-orders'),
    most: z.int().min(1).max(MAX_FOUND).optional(),
    /** Searches the orders that end differently in the branch. With `rule`, only those that the rule affected. */
    changed: z.strictObject({ rule: name.optional() }).optional(),
  }),
  z.strictObject({ do: z.literal('branch'), whatIf }),
  z.strictObject({ do: z.literal('show-branch'), shown: z.boolean() }),
  z.strictObject({ do: z.literal('drop-branch') }),
  z.strictObject({ do: z.literal('take-over') }),
  z.strictObject({ do: z.literal('leave-replay') }),
])

export const exportCase = z.strictObject({
  do: z.literal('export-case'),
  what: z.enum(['report', 'reproduction']),
  id: name,
  language,
})

export const exportSheet = z.strictObject({
  do: z.literal('export-sheet'),
  what: z.enum(['orders', 'trades', 'differences']),
  search: search.optional(),
  format: z.enum(SHEET_FORMATS),
  language,
})
