import { create } from 'zustand'
import type { AccountFileKind, Corrections } from '#shared/protocol/account-files'
import { isOrderLog } from '#shared/protocol/file-kinds'
import { closeDialog, openDialog } from './dialogs'
import { sample } from './dropped-prices'
import { canSupervise } from './selectors'
import { sendFile } from './send-file'
import { useTerminal } from './terminal'

/** A file of accounts or holdings. It stays here, with the user's corrections, until all its rows are dealt with. */
export interface AccountImport extends Corrections {
  readonly id: number
  readonly kind: AccountFileKind
  readonly file: File
  /** True until its preview has been closed once. */
  readonly isNew: boolean
}

export const useAccountImports = create<{ readonly imports: readonly AccountImport[] }>(() => ({ imports: [] }))

let lastId: number = 0

/** Null discards it. */
export function changeImport(id: number, change: Partial<AccountImport> | null): void {
  useAccountImports.setState(({ imports }) => ({
    imports: imports.flatMap((each) => (each.id !== id ? each : change ? { ...each, ...change } : [])),
  }))
}

/** Previews the next file that has not been seen, or closes the dialog. */
export function previewNextImport(): void {
  const next = useAccountImports.getState().imports.find(({ isNew }) => isNew)
  if (next) openDialog({ name: 'account-import', id: next.id })
  else closeDialog()
}

/** Accounts go first, so that holdings which came with them are checked against them. */
export function startImports(files: readonly Pick<AccountImport, 'kind' | 'file'>[]): void {
  const added = files
    .toSorted((a, b) => a.kind.localeCompare(b.kind))
    .map((each) => ({ ...each, id: ++lastId, isNew: true }))
  useAccountImports.setState(({ imports }) => ({ imports: [...imports.filter(({ isNew }) => !isNew), ...added] }))
  previewNextImport()
}

export async function kindOfAccountFile(file: File): Promise<AccountFileKind | null> {
  const answer = await sendFile(await sample(file), (sent) => ({ do: 'identify-account-file', file: sent }))
  return answer.outcome === 'done' ? answer.kind : null
}

/** True if every file is of accounts or holdings, and their previews have begun. */
export async function openAccountFiles(files: readonly File[]): Promise<boolean> {
  if (files.length === 0 || !canSupervise(useTerminal.getState())) return false
  const found: Pick<AccountImport, 'kind' | 'file'>[] = []
  for (const file of files) {
    const kind = isOrderLog(file.name) && (await kindOfAccountFile(file))
    if (!kind) return false
    found.push({ kind, file })
  }
  startImports(found)
  return true
}
