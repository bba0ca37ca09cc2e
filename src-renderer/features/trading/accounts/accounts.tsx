import './accounts.css'
import type { ClipboardEvent, ReactNode } from 'react'
import type { AccountFileKind } from '#shared/protocol/account-files'
import { SHEET_FORMATS } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { kindOfAccountFile, startImports, useAccountImports } from '../../../state/account-import'
import { LANGUAGE } from '../../../state/appearance'
import { openDialog } from '../../../state/dialogs'
import { saveFile } from '../../../state/send-file'
import { useTerminal } from '../../../state/terminal'
import { dock, useDock } from '../../../state/workspace'
import { Choices } from '../../../ui/choices'
import { FileButton } from '../../../ui/file-button'
import { AccountsTable, HoldingsTable } from './account-tables'
import { type AccountsTab, useAccountsTab } from './accounts-view'
import { RefusedChecksTable } from './refused-checks'
import { RestrictedLists } from './restricted-lists'
import { useCanSupervise, useRefusedChecks } from './use-desk-inquiry'

const { accounts: words, supervision } = text

/** The headings decide what each file is. If they do not, it is taken for what the panel shows. */
async function importFiles(files: readonly File[], shown: AccountFileKind): Promise<void> {
  startImports(await Promise.all(files.map(async (file) => ({ file, kind: (await kindOfAccountFile(file)) ?? shown }))))
}

function FileTools({ kind }: { readonly kind: AccountFileKind }): ReactNode {
  const hasAny = useTerminal(({ desk }) => desk.accountsRevision > 0)
  function paste(event: ClipboardEvent): void {
    event.preventDefault()
    void importFiles([new File([event.clipboardData.getData('text/plain')], words.pasted)], kind)
  }
  return (
    <>
      <input aria-label={words.paste} placeholder={words.paste} value="" onChange={() => undefined} onPaste={paste} />
      <FileButton
        label={words.open}
        name={words.file}
        accept=".csv,.tsv,.txt,.xlsx,.xlsm"
        multiple
        onChoose={(...files) => importFiles(files, kind)}
      />
      <button type="button" onClick={() => openDialog({ name: kind === 'accounts' ? 'account' : 'holding' })}>
        {words.add}
      </button>
      {hasAny &&
        SHEET_FORMATS.map((format) => (
          <button
            key={format}
            type="button"
            title={words.notKept}
            onClick={() => saveFile({ do: 'export-accounts', kind, format, language: LANGUAGE })}
          >
            {words.saveAs(format === 'csv' ? 'CSV' : 'Excel')}
          </button>
        ))}
    </>
  )
}

function UnfinishedImports(): ReactNode {
  const { imports } = useAccountImports()
  return imports
    .filter(({ isNew }) => !isNew)
    .map(({ id, file }) => (
      <button
        key={id}
        type="button"
        className="warning unfinished-import"
        onClick={() => openDialog({ name: 'account-import', id })}
      >
        {words.correct(file.name)}
      </button>
    ))
}

export function Accounts(): ReactNode {
  const [isSupervisor, checks, chosen] = [useCanSupervise(), useRefusedChecks(), useAccountsTab().tab]
  const isStopped = useTerminal(({ desk }) => desk.stop !== null)
  const isMaximised = useDock(({ maximised }) => maximised)
  const tab = chosen === 'refusals' && !isSupervisor ? 'accounts' : chosen
  const tabs: readonly { value: AccountsTab; label: string }[] = [
    { value: 'accounts', label: words.title },
    { value: 'holdings', label: words.holdings },
    { value: 'restricted', label: words.restrictedTab },
    ...(isSupervisor ? [{ value: 'refusals', label: supervision.refusals(checks.length) } as const] : []),
  ]
  return (
    <div className="accounts">
      <div className="toolbar">
        <Choices
          label={words.view}
          className="accounts-tabs"
          choices={tabs}
          chosen={tab}
          onChoose={(tab) => useAccountsTab.setState({ tab })}
        />
        {isSupervisor && (tab === 'accounts' || tab === 'holdings') && <FileTools kind={tab} />}
        {isSupervisor && <UnfinishedImports />}
        <button type="button" className="maximise" onClick={() => dock()?.maximise('accounts', !isMaximised)}>
          {isMaximised ? text.basket.restore : text.basket.maximise}
        </button>
        {isSupervisor && (
          <button
            type="button"
            className={isStopped ? undefined : 'bad'}
            onClick={() => openDialog({ name: isStopped ? 'resume-dealing' : 'stop-dealing' })}
          >
            {text.commands[isStopped ? 'resume-dealing' : 'stop-dealing']}
          </button>
        )}
      </div>
      {tab === 'accounts' && <AccountsTable />}
      {tab === 'holdings' && <HoldingsTable />}
      {tab === 'restricted' && <RestrictedLists />}
      {tab === 'refusals' && <RefusedChecksTable checks={checks} />}
    </div>
  )
}
