import { z } from 'zod'
import { ORDER_SIDES, ORDER_TYPES, VALIDITIES } from '#shared/market/order'
import { PHASES } from '#shared/market/phase'
import type { TerminalState } from './terminal'
import { readStored, writeStored } from './window-storage'

const NAME: string = 'ticket'
const TICKET_FORMAT: number = 1

const fields = z.object({
  side: z.enum(ORDER_SIDES),
  type: z.enum(ORDER_TYPES),
  search: z.string().nullable(),
  price: z.string(),
  qty: z.string(),
  exempt: z.boolean(),
  allOrNothing: z.boolean(),
  marketMaker: z.boolean(),
  inactive: z.boolean(),
  validity: z.enum(VALIDITIES),
  account: z.string(),
  typedIn: z.enum(PHASES).nullable(),
  amending: z.string().nullable(),
  clientOrder: z.string().nullable().default(null),
})

const stored = z.object({ format: z.literal(TICKET_FORMAT), scope: z.string(), fields, wasSending: z.boolean() })

/** A stored ticket applies only to the same market, broker and instrument. */
function scopeOf({ live, market, selected }: TerminalState): string {
  return `${live} ${market?.dealer} ${selected}`
}

export function storeTicket(draft: z.infer<typeof fields>, wasSending: boolean, state: TerminalState): void {
  writeStored(NAME, { format: TICKET_FORMAT, scope: scopeOf(state), fields: fields.parse(draft), wasSending })
}

export function storedTicket(state: TerminalState): z.infer<typeof stored> | null {
  const ticket = readStored(NAME, stored)
  return ticket?.scope === scopeOf(state) ? ticket : null
}
