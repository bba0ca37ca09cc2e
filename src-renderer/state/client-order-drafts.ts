import { z } from 'zod'
import { create } from 'zustand'
import { MAX_CLIENT_ORDERS } from '#shared/market/client-order'
import { withReferences } from '#shared/protocol/client-order-cells'
import { CLIENT_ORDER_FIELDS, type ClientOrderField, type ReadClientOrders } from '#shared/protocol/client-order-rows'
import type { MarketView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { failureOf } from './connection'
import { showError } from './dialogs'
import { sendFile } from './send-file'
import { useTerminal } from './terminal'
import { readStored, writeStored } from './window-storage'

const DRAFTS_FORMAT: number = 1

const cells = z.record(z.enum(CLIENT_ORDER_FIELDS), z.string())

const draftRow = z.object({
  /** Its number on screen. */
  line: z.int(),
  cells,
  /** Its cells as they were loaded, once it has been edited. */
  loaded: cells.optional(),
  /** What was wrong with it in its file. It cannot be sent until it has been edited. */
  unreadable: z.string().optional(),
  /** What happened when it was last sent. */
  failure: z.string().optional(),
})

const stored = z.object({
  format: z.literal(DRAFTS_FORMAT),
  date: z.string(),
  rows: z.array(draftRow),
  unread: z.array(z.string()),
})

/** A client order that has been loaded, and that the host has not taken. */
export type DraftRow = Readonly<z.infer<typeof draftRow>>

interface Drafts {
  readonly rows: readonly DraftRow[]
  /** The headings that were not recognised. */
  readonly unread: readonly string[]
  /** While the host reads rows or answers orders, the rows cannot be changed. */
  readonly busy: 'reading' | 'sending' | null
  readonly outcome: { readonly tone: 'good' | 'bad'; readonly message: string } | null
  /** Whether the panel shows these rows, and not the orders that were taken. */
  readonly isShown: boolean
  /** Counts the files and pastes that have been read. */
  readonly loads: number
}

export const useDrafts = create<Drafts>(() => ({
  rows: [],
  unread: [],
  busy: null,
  outcome: null,
  isShown: false,
  loads: 0,
}))

export function editDraftCell(line: number, field: ClientOrderField, value: string): void {
  const edit = (row: DraftRow): DraftRow =>
    row.line === line ? { line, cells: { ...row.cells, [field]: value }, loaded: row.loaded ?? row.cells } : row
  useDrafts.setState(({ rows, busy }) => (busy ? {} : { rows: rows.map(edit), outcome: null }))
}

export function removeDrafts(isRemoved: (row: DraftRow) => boolean): void {
  const rows = useDrafts.getState().rows.filter((row) => !isRemoved(row))
  useDrafts.setState({ rows, outcome: null, ...(rows.length === 0 && { unread: [], isShown: false }) })
}

function draftOf({ line, cells, problem }: ReadClientOrders['rows'][number]): DraftRow {
  const qty = /^\d{1,12}$/.test(cells.qty) ? count(Number(cells.qty)) : cells.qty
  return { line, cells: { ...cells, qty }, ...(problem && { unreadable: text.problem(problem) }) }
}

/**
 * A loaded row replaces the waiting row with its reference, so that a corrected file can be loaded again. If the file's
 * row has not changed, the waiting row stays, with the dealer's corrections.
 */
function merged(
  waiting: readonly DraftRow[],
  loaded: readonly DraftRow[],
): { rows: DraftRow[]; same: number; replaced: number } {
  const byReference = new Map<string, DraftRow[]>()
  for (const row of waiting) {
    const { reference } = row.loaded ?? row.cells
    byReference.set(reference, [...(byReference.get(reference) ?? []), row])
  }
  const references = new Set(loaded.map(({ cells }) => cells.reference))
  const rows = waiting.filter(
    (row) => ![row.loaded, row.cells].some((cells) => cells && references.has(cells.reference)),
  )
  // The file's own line numbers are kept where they are free.
  const offset = waiting.at(-1)?.line ?? 0
  let [same, replaced] = [0, 0]
  for (const row of loaded) {
    const earlier = byReference.get(row.cells.reference)?.shift()
    const isSame =
      earlier && CLIENT_ORDER_FIELDS.every((field) => (earlier.loaded ?? earlier.cells)[field] === row.cells[field])
    rows.push(isSame ? earlier : { ...row, line: earlier?.line ?? row.line + offset })
    if (isSame) same++
    else if (earlier) replaced++
  }
  return { rows: rows.sort((a, b) => a.line - b.line), same, replaced }
}

export function addDrafts(read: ReadClientOrders): void {
  const was = useDrafts.getState()
  if (was.busy) {
    showError(text.shell.stillWaiting)
    return
  }
  const { rows, same, replaced } = merged(was.rows, withReferences(read.rows).map(draftOf))
  const added = read.rows.length - same - replaced
  const message = [
    added > 0 && text.basket.added(added),
    replaced > 0 && text.clientOrders.replaced(replaced),
    same > 0 && text.clientOrders.unchangedRows(same),
  ].filter(Boolean)
  useDrafts.setState(
    rows.length > MAX_CLIENT_ORDERS
      ? { outcome: { tone: 'bad', message: text.clientOrders.tooMany(rows.length, MAX_CLIENT_ORDERS) } }
      : {
          rows,
          unread: [...new Set([...(rows.length > read.rows.length ? was.unread : []), ...read.unread])],
          outcome: { tone: 'good', message: message.join(' ') },
          isShown: true,
          loads: was.loads + 1,
        },
  )
}

/** The rows, or the sentence that says why there are none. */
export async function readClientOrders(file: File): Promise<ReadClientOrders | string> {
  const answer = await sendFile(file, (sent) => ({ do: 'read-client-orders', file: sent }))
  return answer.outcome === 'done' ? answer.clientOrderFile : (failureOf(answer) ?? '')
}

export async function loadDrafts(file: File): Promise<void> {
  if (useDrafts.getState().busy) return showError(text.shell.stillWaiting)
  useDrafts.setState({ busy: 'reading', outcome: null })
  const read = await readClientOrders(file)
  useDrafts.setState({ busy: null })
  if (typeof read === 'string') useDrafts.setState({ outcome: { tone: 'bad', message: read } })
  else addDrafts(read)
}

function storageName({ dealer }: MarketView): string {
  return `client-order-drafts.${dealer}`
}

function restoreDrafts(market: MarketView, shows: boolean): void {
  const kept = readStored(storageName(market), stored, localStorage)
  if (kept?.date === market.date)
    useDrafts.setState({ rows: kept.rows, unread: kept.unread, isShown: shows && kept.rows.length > 0 })
}

// The rows outlast a crash of the whole app, for the same dealer and trading date.
// A row that was in flight comes back too. Its reference stops it from being taken twice.
useTerminal.subscribe((now, before) => {
  if (!now.market || now.market === before.market) return
  if (!before.market) {
    restoreDrafts(now.market, now.clientOrders.size === 0)
  } else if (now.live !== before.live) {
    if (useDrafts.getState().rows.length === 0) restoreDrafts(now.market, now.clientOrders.size === 0)
    useDrafts.setState(({ rows }) => ({ rows: rows.map(({ failure: _, ...row }) => row), outcome: null }))
  }
})

useDrafts.subscribe(({ rows, unread }, before) => {
  const { market } = useTerminal.getState()
  // An empty list is stored only when rows have gone, so that opening another date first erases nothing.
  if (!market || rows === before.rows || rows.length + before.rows.length === 0) return
  writeStored(storageName(market), { format: DRAFTS_FORMAT, date: market.date, rows, unread }, localStorage)
})
