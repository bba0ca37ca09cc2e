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

const draftRow = z.object({
  /** Its number on screen. */
  line: z.int(),
  cells: z.record(z.enum(CLIENT_ORDER_FIELDS), z.string()),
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
    row.line === line ? { line, cells: { ...row.cells, [field]: value } } : row
  useDrafts.setState(({ rows, busy }) => (busy ? {} : { rows: rows.map(edit), outcome: null }))
}

export function removeDrafts(isRemoved: (row: DraftRow) => boolean): void {
  const rows = useDrafts.getState().rows.filter((row) => !isRemoved(row))
  useDrafts.setState({ rows, outcome: null, ...(rows.length === 0 && { unread: [], isShown: false }) })
}

/** A row replaces the waiting row with its reference, so that a corrected file can be loaded again. */
export function addDrafts(read: ReadClientOrders): void {
  const was = useDrafts.getState()
  if (was.busy) {
    showError(text.shell.stillWaiting)
    return
  }
  const added = withReferences(read.rows)
  const references = new Set(added.map(({ cells }) => cells.reference))
  const kept = was.rows.filter(({ cells }) => !references.has(cells.reference))
  // The file's own line numbers are kept where they are free.
  const offset = kept.at(-1)?.line ?? 0
  const rows = [
    ...kept,
    ...added.map(({ line, cells, problem }) => ({
      line: line + offset,
      cells: { ...cells, qty: /^\d{1,12}$/.test(cells.qty) ? count(Number(cells.qty)) : cells.qty },
      ...(problem && { unreadable: text.problem(problem) }),
    })),
  ]
  const replaced = was.rows.length - kept.length
  const message = [text.basket.added(added.length - replaced), replaced > 0 ? text.clientOrders.replaced(replaced) : '']
  useDrafts.setState(
    rows.length > MAX_CLIENT_ORDERS
      ? { outcome: { tone: 'bad', message: text.clientOrders.tooMany(rows.length, MAX_CLIENT_ORDERS) } }
      : {
          rows,
          unread: [...new Set([...(kept.length > 0 ? was.unread : []), ...read.unread])],
          outcome: { tone: 'good', message: message.join(' ').trim() },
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
