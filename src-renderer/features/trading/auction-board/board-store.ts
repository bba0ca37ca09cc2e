import { create } from 'zustand'
import { text } from '#shared/text/catalogue'
import { showError, useDialogs } from '../../../state/dialogs'
import { type Quoted, quotedIn } from '../../../state/selectors'
import { IS_SECOND_WINDOW, useSettings } from '../../../state/settings'
import { useTerminal } from '../../../state/terminal'
import { beep } from '../alerts/beep'
import { type AlertedRow, byAttention, type RecentIeps, takeNewAlerts, withAlerts, withLatestIep } from './board-alerts'
import { type BoardRow, boardRow } from './board-row'
import { ordersByStock, type StockOrders } from './stock-orders'

/** As fast as a list can be read. */
const REFRESH_MILLISECONDS: number = 250
/** After an announcement, new alerts are collected for this long and then announced together. */
const QUIET_MILLISECONDS: number = 15_000

/** The board's rows, the most urgent first. */
export const useBoard = create<{ readonly rows: readonly AlertedRow[] }>(() => ({ rows: [] }))

const lastRows: Map<string, StockOrders & { readonly row: BoardRow; readonly isStale: boolean }> = new Map()
const recentIeps: Map<string, RecentIeps> = new Map()
const raised: Set<string> = new Set()
let refreshTimer: number | undefined
let quietTimer: number | undefined
/** A dealer who has no client orders and has not opened the board gets no alerts. */
let wasOpened: boolean = false

function announce(rows: readonly AlertedRow[]): void {
  // The answer to the dealer's own command is not hidden.
  if (quietTimer !== undefined || useDialogs.getState().statusMessage || useTerminal.getState().replay) return
  const fresh = takeNewAlerts(rows, raised)
  if (fresh.length === 0) return
  showError(text.auctionBoard.announcement(fresh))
  if (useSettings.getState().sound && !IS_SECOND_WINDOW) beep()
  quietTimer = window.setTimeout(() => {
    quietTimer = undefined
    refreshSoon()
  }, QUIET_MILLISECONDS)
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}

/** Most stocks have not changed since the last refresh. */
function rowFor(stock: StockOrders, quoted: Quoted, isStale: boolean): BoardRow {
  const last = lastRows.get(quoted.code)
  const isSameMarket = last?.row.quoted === quoted && last.isStale === isStale
  if (isSameMarket && sameItems(last.orders, stock.orders) && sameItems(last.clientOrders, stock.clientOrders))
    return last.row
  const row = boardRow(stock, quoted, isStale)
  lastRows.set(quoted.code, { ...stock, row, isStale })
  return row
}

function refresh(): void {
  const [state, settings] = [useTerminal.getState(), useSettings.getState()]
  const { now } = state.clock
  const isStale = state.wire?.attached?.feed === 'stale'
  const rows = [...ordersByStock(state)].flatMap(([code, orders]) => {
    if (state.terms.get(code)?.market !== 'securities' || !state.quotes.get(code)) return []
    const row = rowFor(orders, quotedIn(state, code), isStale)
    const recent = withLatestIep(recentIeps.get(code) ?? [], row, now)
    recentIeps.set(code, recent)
    return withAlerts(row, recent, now, settings)
  })
  useBoard.setState({ rows: byAttention(rows) })
  announce(rows)
}

function refreshSoon(): void {
  if (refreshTimer !== undefined || (!wasOpened && useTerminal.getState().clientOrders.size === 0)) return
  refreshTimer = window.setTimeout(() => {
    refreshTimer = undefined
    refresh()
  }, REFRESH_MILLISECONDS)
}

/** From now on the rows and alerts of this market are kept up to date, even behind another tab. */
export function openBoard(): void {
  wasOpened = true
  refresh()
}

useTerminal.subscribe((now, before) => {
  if (now.generation !== before.generation) {
    lastRows.clear()
    recentIeps.clear()
    raised.clear()
    clearTimeout(quietTimer)
    clearTimeout(refreshTimer)
    quietTimer = undefined
    refreshTimer = undefined
    wasOpened = false
    useBoard.setState({ rows: [] })
  }
  refreshSoon()
})
useSettings.subscribe(refreshSoon)
useDialogs.subscribe(refreshSoon)
