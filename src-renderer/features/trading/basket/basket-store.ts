import { z } from 'zod'
import { create } from 'zustand'
import { PHASES } from '#shared/market/phase'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import { readStored, writeStored } from '../../../state/window-storage'
import { BLANK_CELLS, type Field, type Row, row } from './basket-rows'
import { nextLine } from './merge-rows'

const NAME: string = 'basket'
const BASKET_FORMAT: number = 1

const contents = z.object({
  rows: z.array(row),
  /** The headings of the last loaded rows that had any. */
  headings: z.array(z.string()),
  /** The headings that were not recognised. */
  unread: z.array(z.string()),
  /** The phase to hold the orders for. Null is now. */
  when: z.enum(PHASES).nullable(),
})

const stored = z.object({ format: z.literal(BASKET_FORMAT), live: z.string(), contents, wasSending: z.boolean() })

type Contents = Readonly<z.infer<typeof contents>>

export interface Outcome {
  readonly tone: 'good' | 'warning' | 'bad'
  readonly message: string
  /** The ids of the orders that were accepted. */
  readonly orders?: readonly string[]
}

interface Basket extends Contents {
  /** While the host reads rows or answers orders, the basket cannot be changed. */
  readonly busy: 'reading' | 'sending' | null
  readonly outcome: Outcome | null
  /** The basket before the last change. `cell` is the edited cell, so that one Undo reverts all the typing in it. */
  readonly undo: { readonly contents: Contents; readonly cell?: string } | null
  /** Counts the files and pastes that have been read. */
  readonly loads: number
}

/** Nothing carries over from one basket to the next, especially the hold time. */
export const EMPTY: Contents = { rows: [], headings: [], unread: [], when: null }

export const useBasket = create<Basket>(() => ({ ...EMPTY, busy: null, outcome: null, undo: null, loads: 0 }))

function contentsOf({ rows, headings, unread, when }: Contents): Contents {
  return { rows, headings, unread, when }
}

/** A change that Undo can take back. */
export function changeBasket(change: Partial<Contents> & Pick<Contents, 'rows'>, cell?: string): void {
  const was = useBasket.getState()
  if (was.busy) return
  const undo = cell && was.undo?.cell === cell ? was.undo : { contents: contentsOf(was), cell }
  useBasket.setState({ ...(change.rows.length === 0 ? EMPTY : change), undo, outcome: null })
}

export function undoChange(): void {
  const { undo, busy, rows, when } = useBasket.getState()
  // Keep a hold time that was chosen after the change.
  if (undo && !busy)
    useBasket.setState({ ...undo.contents, ...(rows.length > 0 && { when }), undo: null, outcome: null })
}

export function editCell(line: number, field: Field, value: string): void {
  // Choosing at-auction is how a dealer says that the order has no price.
  const change = { [field]: value, ...(field === 'type' && value === 'at-auction' && { price: '' }) }
  const edit = (each: Row): Row => (each.line === line ? { line, cells: { ...each.cells, ...change } } : each)
  changeBasket({ rows: useBasket.getState().rows.map(edit) }, `${line} ${field}`)
}

/** Returns the new row's number. */
export function addRow(): number {
  const { rows } = useBasket.getState()
  const line = nextLine(rows)
  changeBasket({ rows: [...rows, { line, cells: BLANK_CELLS }] })
  return line
}

export function removeRow(line: number): void {
  changeBasket({ rows: useBasket.getState().rows.filter((each) => each.line !== line) })
}

/** The rows carry over to a new market. The hold time and the failures from the old market do not. */
function inAnotherMarket(basket: Contents): Contents {
  return { ...contentsOf(basket), when: null, rows: basket.rows.map(({ failure: _, ...rest }) => rest) }
}

function restored(live: string): Contents {
  const was = readStored(NAME, stored)
  if (!was) return EMPTY
  const basket = was.live === live ? was.contents : inAnotherMarket(was.contents)
  const failure = text.basket.sentBeforeReload
  return was.wasSending ? { ...basket, rows: basket.rows.map((each) => ({ ...each, failure })) } : basket
}

useTerminal.subscribe((now, before) => {
  if (!now.market || now.market === before.market) return
  if (!before.market) useBasket.setState(restored(now.live))
  else if (now.live === before.live) useBasket.setState({ outcome: null })
  else useBasket.setState((basket) => ({ ...inAnotherMarket(basket), outcome: null, undo: null }))
})

useBasket.subscribe((basket) => {
  const { market, live } = useTerminal.getState()
  const wasSending = basket.busy === 'sending'
  if (market) writeStored(NAME, { format: BASKET_FORMAT, live, contents: contentsOf(basket), wasSending })
})
