import { type ReactNode, useMemo, useState } from 'react'
import type { EndOfDayRequest } from '#shared/protocol/desk-requests'
import { SHEET_FORMATS } from '#shared/protocol/replay-requests'
import type { ExportVerb } from '#shared/protocol/replies'
import { text } from '#shared/text/catalogue'
import { LANGUAGE } from '../../../state/appearance'
import { failureOf, request } from '../../../state/connection'
import { useIsInstructor } from '../../../state/selectors'
import { download } from '../../../state/send-file'
import { useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import { Failure, Select } from '../../../ui/labelled'

const { dialog: words, audit } = text.endOfDay
const ALL_CLIENTS: string = ''

type FileRequest = Extract<EndOfDayRequest, { do: ExportVerb }>

export function DayFiles({ workingCount }: { readonly workingCount: number }): ReactNode {
  const isSupervisor = useIsInstructor()
  const fills = useTerminal((state) => state.fills.length)
  // Another client may have dealt when either changes.
  const { answer } = useInquiry(useMemo(() => () => request({ do: 'traded-accounts' }), [fills, workingCount]))
  const clients = answer?.outcome === 'done' ? answer.traded : []
  const names = new Map(clients.map(({ id, name }) => [id, name && name !== id ? `${id} · ${name}` : id]))
  const [chosen, setChosen] = useState(ALL_CLIENTS)
  const [isSaving, setSaving] = useState(false)
  const [failure, setFailure] = useState<string | null>(null)
  const account = names.has(chosen) ? chosen : undefined

  async function save(message: FileRequest): Promise<void> {
    if (isSaving) return
    setSaving(true)
    const reply = await request(message)
    if (reply.outcome === 'done') download(reply.file)
    setFailure(failureOf(reply))
    setSaving(false)
  }

  function saveButton(file: string, kind: string, message: FileRequest): ReactNode {
    return (
      <button
        key={kind}
        type="button"
        aria-label={words.saveFile(file, kind)}
        aria-disabled={isSaving}
        onClick={() => save(message)}
      >
        {words.save(kind)}
      </button>
    )
  }

  function sheetLine(file: string, what: 'back-office' | 'audit'): ReactNode {
    return (
      <div className="line">
        <span>{file}</span>
        {SHEET_FORMATS.map((format) =>
          saveButton(file, format, { do: 'export-end-of-day', what, format, language: LANGUAGE }),
        )}
      </div>
    )
  }

  return (
    <section>
      <h3>{words.files}</h3>
      <p className="soft">
        {isSupervisor ? words.wholeFirm : words.ownOnly} {workingCount > 0 && words.provisional}
      </p>
      {sheetLine(words.backOffice, 'back-office')}
      {sheetLine(audit.title, 'audit')}
      <div className="line">
        <span>{words.contractNotes}</span>
        {answer?.outcome === 'done' && clients.length === 0 && <p className="soft">{words.noClients}</p>}
        {clients.length > 0 && (
          <>
            <Select
              label={words.contractNotes}
              value={account ?? ALL_CLIENTS}
              choices={[ALL_CLIENTS, ...names.keys()]}
              nameOf={(id) => names.get(id) ?? words.allClients(clients.length)}
              onChange={setChosen}
            />
            {saveButton(words.contractNotes, account === undefined ? 'zip' : 'html', {
              do: 'export-contract-notes',
              account,
              language: LANGUAGE,
            })}
          </>
        )}
      </div>
      <Failure>{failure ?? (answer && failureOf(answer))}</Failure>
    </section>
  )
}
