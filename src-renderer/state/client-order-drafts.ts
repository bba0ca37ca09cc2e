import { z } from 'zod'
import { create } from 'zustand'
import { MAX_CLIENT_ORDERS } from '#shared/market/client-order'
import { withReferences } from '#shared/protocol/client-order-cells'
import { CLIENT_ORDER_FIELDS, type ClientOrderField, type ReadClientOrders } from '#shared/protocol/client-order-rows'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { failureOf } from './connection'
import { showError } from './dialogs'
import { sendFile } from './send-file'
import { useTerminal } from './terminal'
import { readStored, writeStored } from './window-storage'

const NAME: string = 'client-order-drafts'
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

const stored = z.object({ format: z.literal(DRAFTS_FORMAT), rows: z.array(draftRow), unread: z.array(z.string()) })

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

// A row that was in flight during a reload comes back too. Its reference stops it from being taken twice.
useTerminal.subscribe((now, before) => {
  if (!now.market || now.market === before.market) return
  if (!before.market) {
    const { rows = [], unread = [] } = readStored(NAME, stored) ?? {}
    useDrafts.setState({ rows, unread, isShown: rows.length > 0 && now.clientOrders.size === 0 })
  } else if (now.live !== before.live) {
    useDrafts.setState(({ rows }) => ({ rows: rows.map(({ failure: _, ...row }) => row), outcome: null }))
  }
})

useDrafts.subscribe(({ rows, unread }, before) => {
  if (useTerminal.getState().market && rows !== before.rows) writeStored(NAME, { format: DRAFTS_FORMAT, rows, unread })
})
