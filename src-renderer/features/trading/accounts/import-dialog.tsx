import './accounts.css'
import { type ReactNode, useCallback, useState } from 'react'
import { accountKey } from '#shared/market/account'
import type { AccountsChange } from '#shared/market/client-account'
import type { FileRow, ReadAccounts, ReadHoldings } from '#shared/protocol/account-files'
import { text } from '#shared/text/catalogue'
import { type AccountImport, changeImport, previewNextImport, useAccountImports } from '../../../state/account-import'
import { failureOf, request } from '../../../state/connection'
import { showNotice } from '../../../state/dialogs'
import { sendFile } from '../../../state/send-file'
import { useInquiry } from '../../../state/use-inquiry'
import { Choices } from '../../../ui/choices'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { holdingKey } from './account-columns'
import { showAccounts } from './accounts-view'
import { BadRows } from './bad-rows'
import { AccountsPreview, HoldingsPreview } from './import-preview'
import { useAccounts } from './use-desk-inquiry'

const { accounts: words } = text

type Read = ReadAccounts | ReadHoldings

function keysOf(read: Pick<ReadAccounts, 'accounts'> | Pick<ReadHoldings, 'holdings'>): string[] {
  return 'accounts' in read ? read.accounts.map(({ id }) => accountKey(id)) : read.holdings.map(holdingKey)
}

/** Null if nothing can be imported. An empty list is never sent, because replacing with it would end every check. */
function changeOf(read: Read, replace: boolean, restrictedNow: readonly string[]): AccountsChange | null {
  if ('holdings' in read) return read.holdings.length > 0 ? { holdings: read.holdings, replace } : null
  const accounts = read.accounts.length > 0 ? read.accounts : undefined
  const restricted = read.restricted && [...new Set([...(replace ? [] : restrictedNow), ...read.restricted])]
  return (accounts ?? restricted) ? { accounts, restricted, replace } : null
}

function Preview({ id, kind, file, corrections, onlyLines }: AccountImport): ReactNode {
  const { answer, waiting } = useInquiry(
    useCallback(
      () => sendFile(file, (sent) => ({ do: 'read-account-file', kind, file: sent, corrections, onlyLines })),
      [file, kind, corrections, onlyLines],
    ),
  )
  const now = useAccounts('holdings')
  const [mode, setMode] = useState<'add' | 'replace'>('add')
  const [failure, setFailure] = useState<string | null>(null)
  const [isSending, setSending] = useState(false)
  const read = answer?.outcome === 'done' && now.isLoaded ? answer.read : null
  const there = new Set(keysOf(kind === 'accounts' ? { accounts: now.accounts } : { holdings: now.holdings }))
  const keys = read ? keysOf(read) : []
  const updated = keys.filter((key) => there.has(key)).length

  function correct(row: FileRow): void {
    changeImport(id, { corrections: [...(corrections ?? []).filter(({ line }) => line !== row.line), row] })
  }

  function discard(): void {
    changeImport(id, null)
    previewNextImport()
  }

  /** Going back keeps a file that the user has worked on. */
  function close(): void {
    changeImport(id, (corrections ?? onlyLines) ? { isNew: false } : null)
    previewNextImport()
  }

  async function run(): Promise<void> {
    const change = read && changeOf(read, mode === 'replace', now.restricted)
    if (!read || !change) return setFailure(words.nothingToImport)
    setSending(true)
    const failed = failureOf(await request({ do: 'set-accounts', ...change }))
    setSending(false)
    if (failed !== null) return setFailure(failed)
    changeImport(id, read.bad.length > 0 ? { isNew: false, onlyLines: read.bad.map(({ line }) => line) } : null)
    showNotice(`${words.imported(kind, keys.length)} ${words.notKept}`)
    showAccounts(kind)
    previewNextImport()
  }

  return (
    <Dialog
      // A new dialog once the file is read, so that the focus goes to the first bad cell or to Import.
      key={read ? 'read' : 'reading'}
      title={words.importTitle(kind, file.name)}
      className={read ? 'account-import' : undefined}
      action={read ? { label: words.importSome(kind, keys.length), waiting: waiting || isSending, run } : undefined}
      onClose={close}
    >
      {!answer && <p className="soft">{words.reading}</p>}
      {read &&
        ('accounts' in read ? <AccountsPreview {...read} /> : <HoldingsPreview {...read} known={now.accounts} />)}
      {read && read.unread.length > 0 && <p className="warning">{words.unread(read.unread)}</p>}
      {read && <BadRows read={read} onCorrect={correct} />}
      {read && there.size > 0 && !onlyLines && (
        <Choices<typeof mode>
          label={words.mode}
          className="import-mode"
          choices={[
            { value: 'add', label: words.addTo(there.size, updated) },
            { value: 'replace', label: words.replace(there.size - updated) },
          ]}
          chosen={mode}
          onChoose={setMode}
        />
      )}
      {(corrections ?? onlyLines) && (
        <p>
          <button type="button" onClick={discard}>
            {words.discard}
          </button>
        </p>
      )}
      <Failure>{(answer && failureOf(answer)) ?? now.failure ?? failure}</Failure>
    </Dialog>
  )
}

export function ImportDialog({ id }: { readonly id: number }): ReactNode {
  const found = useAccountImports(({ imports }) => imports.find((each) => each.id === id))
  return found && <Preview key={id} {...found} />
}
