import { z } from 'zod'
import { ORDER_TYPES } from '../market/order'
import { amend, date, language, name, price, qty, time } from './request-fields'

/** How many orders a search lists at first, and can be asked to. */
export const FIRST_FOUND: number = 200
export const MOST_FOUND: number = 20_000

export const SHEET_FORMATS = ['xlsx', 'csv'] as const
export type SheetFormat = (typeof SHEET_FORMATS)[number]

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
  z.strictObject({ do: z.literal('date'), date }),
])

/** Only of a day that is being replayed. */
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
  z.strictObject({
    do: z.literal('find-orders'),
    words: z.string().max(255),
    most: z.int().min(1).max(MOST_FOUND).optional(),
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
  what: z.enum(['orders', 'trades']),
  format: z.enum(SHEET_FORMATS),
  language,
})
