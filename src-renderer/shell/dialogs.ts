import { create } from 'zustand'
import type { JournalSummary } from '#shared/protocol/replay'

export interface Question {
  readonly title: string
  readonly lines: readonly string[]
  readonly label: string
  run(): void
}

/** The dialog that is open, if one is. There is never more than one. */
export type OpenDialog =
  | { readonly name: 'new-simulation' | 'settings' | 'keys' | 'palette' | 'panels' | 'replay' | 'what-if' | 'export' }
  | { readonly name: 'order-log'; readonly log: File; readonly scenario: File | null }
  | { readonly name: 'interrupted'; readonly journal: JournalSummary }
  | { readonly name: 'news'; readonly title: string; readonly lines: readonly string[] }
  | { readonly name: 'question'; readonly question: Question }
  | { readonly name: 'open-failure'; readonly message: string }

interface Dialogs {
  readonly open: OpenDialog | null
  /** Why the last command did nothing. */
  readonly complaint: string | null
  /** The host is opening a file. */
  readonly working: boolean
}

export const useDialogs = create<Dialogs>(() => ({ open: null, complaint: null, working: false }))

const COMPLAINT_MILLISECONDS: number = 6000
let complaintTimer: number | undefined

export function openDialog(open: OpenDialog): void {
  useDialogs.setState({ open })
}

export function closeDialog(): void {
  useDialogs.setState({ open: null })
}

export function ask(question: Question): void {
  openDialog({ name: 'question', question })
}

export function complain(complaint: string): void {
  clearTimeout(complaintTimer)
  useDialogs.setState({ complaint })
  complaintTimer = window.setTimeout(() => useDialogs.setState({ complaint: null }), COMPLAINT_MILLISECONDS)
}
