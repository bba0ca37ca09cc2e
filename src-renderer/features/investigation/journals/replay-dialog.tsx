import { type ReactNode, useCallback } from 'react'
import { formatSecond } from '#shared/market/time'
import { CAPTURE_EXTENSIONS, JOURNAL_EXTENSION, LOG_EXTENSIONS, SCENARIO_EXTENSIONS } from '#shared/protocol/file-kinds'
import type { JournalSummary } from '#shared/protocol/replay'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { openFiles, opening } from '../../../state/open-files'
import { sendFile } from '../../../state/send-file'
import { useInquiry } from '../../../state/use-inquiry'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Dialog } from '../../../ui/dialog'
import { FileButton } from '../../../ui/file-button'
import { RowAction } from '../../../ui/row-action'
import { marketOf, resumeJournal } from './resume'

const { journals: words } = text

/** In the computer's local time, which is how the user remembers it. */
function startOf({ started }: JournalSummary): string {
  return new Date(started).toLocaleString('sv-SE')
}

function Actions({ journal }: { readonly journal: JournalSummary }): ReactNode {
  const { name, state } = journal
  const replay = (): unknown => opening(() => request({ do: 'replay-journal', journal: name }))
  return (
    <>
      <RowAction label={words.replay} name={words.replayOne(startOf(journal))} disabledReason={null} run={replay} />
      <RowAction
        label={words.resume}
        name={words.resumeOne(startOf(journal))}
        disabledReason={state === 'running' ? words.stillRunning : null}
        run={() => resumeJournal(name)}
      />
    </>
  )
}

const COLUMNS: readonly Column<JournalSummary>[] = [
  {
    id: 'started',
    heading: words.started,
    width: 12,
    cell: (journal) => <span title={journal.name}>{startOf(journal)}</span>,
  },
  { id: 'market', heading: words.market, overflow: 'elides', cell: marketOf },
  {
    id: 'until',
    heading: words.until,
    width: 5,
    right: true,
    cell: ({ until }) => (until === null ? text.names.none : formatSecond(until)),
  },
  { id: 'dealt', heading: words.dealt, width: 7, right: true, cell: ({ dealt }) => dealt ?? text.names.none },
  {
    id: 'status',
    heading: text.columns.status,
    width: 7,
    cell: ({ state }) => <span className="warning">{words.states[state]}</span>,
  },
  {
    id: 'action',
    heading: text.columns.action,
    width: 10,
    right: true,
    cell: (journal) => <Actions journal={journal} />,
  },
]

function replayFile(file: File): void {
  void opening(() => sendFile(file, (sent) => ({ do: 'replay', file: sent })))
}

export function ReplayDialog({ onClose }: { onClose(): void }): ReactNode {
  const { answer } = useInquiry(useCallback(() => request({ do: 'journals' }), []))
  const list = answer?.outcome === 'done' ? answer.journals : undefined
  return (
    <Dialog title={words.title} className="wide journals" onClose={onClose}>
      <div className="sources">
        <button type="button" onClick={() => opening(() => request({ do: 'replay' }))}>
          {text.replay.ownDay}
        </button>
        <FileButton
          label={words.file}
          name={words.fileName}
          accept={[JOURNAL_EXTENSION, '.gz', ...SCENARIO_EXTENSIONS, ...CAPTURE_EXTENSIONS].join()}
          onChoose={replayFile}
        />
        <FileButton
          label={words.log}
          name={words.logName}
          accept={LOG_EXTENSIONS.join()}
          onChoose={(file) => openFiles([file])}
        />
      </div>
      <DataTable
        id="journals"
        label={words.list}
        rows={list?.journals ?? []}
        columns={COLUMNS}
        rowKey={({ name }) => name}
        empty={list && words.none}
      />
      <p className="soft">{list && words.keptIn(list.folder)}</p>
    </Dialog>
  )
}
