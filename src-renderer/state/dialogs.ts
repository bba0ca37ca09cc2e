import { create } from 'zustand'
import type { ClientAccount, Holding } from '#shared/market/client-account'
import type { JournalSummary } from '#shared/protocol/replay'
import type { RoomView } from '#shared/protocol/room'
import { useTerminal } from './terminal'

export interface Question {
  readonly title: string
  readonly lines: readonly string[]
  readonly label: string
  /** The real order that is sent if the user confirms. */
  readonly liveOrder?: string
  run(): void
}

/** The dialog that is open, if one is. There is never more than one. */
export type OpenDialog =
  | { readonly name: 'new-simulation' | 'settings' | 'keys' | 'palette' | 'panels' | 'replay' | 'what-if' | 'export' }
  | { readonly name: 'start' | 'connect' | 'attach' | 'lessons' | 'briefing' | 'debrief' | 'add-seats' | 'inject' }
  | { readonly name: 'host'; readonly choices: NonNullable<RoomView['choices']> }
  | { readonly name: 'order-log'; readonly log: File; readonly scenario: File | null; readonly prices: readonly File[] }
  | { readonly name: 'typed-order' | 'typed-prices' | 'cancel-all' }
  | { readonly name: 'stop-dealing' | 'resume-dealing' }
  | { readonly name: 'account'; readonly account?: ClientAccount }
  | { readonly name: 'holding'; readonly holding?: Holding }
  | { readonly name: 'restricted'; readonly restricted: readonly string[] }
  | { readonly name: 'account-import'; readonly id: number }
  | { readonly name: 'override'; readonly check: number; readonly refusalText: string; onDone?(): void }
  | { readonly name: 'end-of-day' }
  | { readonly name: 'interrupted'; readonly journal: JournalSummary }
  | { readonly name: 'news'; readonly title: string; readonly lines: readonly string[] }
  | { readonly name: 'question'; readonly question: Question }
  | { readonly name: 'open-failure'; readonly message: string }

interface Dialogs {
  readonly open: OpenDialog | null
  /** The status bar's message about the last command. */
  readonly statusMessage: { readonly words: string; readonly tone: 'good' | 'bad' } | null
  /** The host is opening a file. */
  readonly working: boolean
}

export const useDialogs = create<Dialogs>(() => ({ open: null, statusMessage: null, working: false }))

const STATUS_MILLISECONDS: number = 6000
let statusTimer: number | undefined

export function openDialog(open: OpenDialog): void {
  useDialogs.setState({ open })
}

export function closeDialog(): void {
  useDialogs.setState({ open: null })
}

export function ask(question: Question): void {
  openDialog({ name: 'question', question })
}

export function showNotice(words: string, tone: 'good' | 'bad' = 'good'): void {
  clearTimeout(statusTimer)
  useDialogs.setState({ statusMessage: { words, tone } })
  statusTimer = window.setTimeout(() => useDialogs.setState({ statusMessage: null }), STATUS_MILLISECONDS)
}

export function showError(message: string): void {
  showNotice(message, 'bad')
}

/** These dialogs belong to one market, and close when it is replaced. */
const OF_ONE_MARKET: readonly OpenDialog['name'][] = [
  'end-of-day',
  'question',
  'override',
  'cancel-all',
  'inject',
  'what-if',
  'export',
]

useTerminal.subscribe((now, before) => {
  const { open } = useDialogs.getState()
  const isAnother = now.market !== before.market
  if (isAnother && open && OF_ONE_MARKET.includes(open.name)) closeDialog()
  // Clear the message when the phase changes, or when it would hide a fill.
  if (isAnother || now.hours !== before.hours || now.fills.length > before.fills.length)
    useDialogs.setState({ statusMessage: null })
})
