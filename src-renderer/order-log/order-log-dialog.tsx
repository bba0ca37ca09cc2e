import './order-log.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { SCENARIO_EXTENSIONS } from '#shared/protocol/file-kinds'
import type { SentLog } from '#shared/protocol/log-request'
import type { LogPreview } from '#shared/protocol/order-log'
import type { Request, SentFile } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../host/connection'
import { sendFile } from '../host/send-file'
import { useInquiry } from '../host/use-inquiry'
import { Dialog } from '../parts/dialog'
import { FileButton } from '../parts/file-button'
import { Failure } from '../parts/labelled'
import { DESCRIBED, type Description, Lack, scenarioOf } from './described-market'
import { LogTable } from './log-table'
import { MarketFields } from './market-fields'

const { orderImport: words } = text
const MOST_DESCRIBED: number = 50

interface OrderLogDialogProps {
  readonly log: File
  readonly scenario: File | null
  onClose(): void
}

function send(
  what: 'read-orders' | 'replay',
  file: File,
  columns: SentLog['columns'],
  scenario: File | null,
): Promise<Answer> {
  return sendFile(file, (sent) => {
    const log = { file: sent, columns }
    const asking = (market?: SentFile): Request =>
      what === 'replay' ? { do: what, file: market, log } : { do: what, scenario: market, log }
    return scenario ? sendFile(scenario, asking) : asking()
  })
}

/** A described market has no file or line to point at. */
function troubleIn(answer: Answer | null): string | null {
  const fault = answer?.outcome === 'fault' ? answer.fault : answer?.outcome === 'done' ? answer.log?.fault : null
  if (fault?.problem.cause === 'no-headings' || fault?.problem.cause === 'missing-column') return words.chooseColumns
  if (fault) return text.fault(fault.file === DESCRIBED ? { ...fault, file: null } : fault)
  return answer && failureOf(answer)
}

function useMarketFile(chosen: File | null, description: Description, codes: readonly string[]): File | Lack {
  const described =
    codes.length > MOST_DESCRIBED ? new Lack(words.tooMany(codes.length), true) : scenarioOf(description, codes)
  const json = typeof described === 'string' && codes.length > 0 ? described : null
  const file = useMemo(() => json && new File([json], DESCRIBED), [json])
  return chosen ?? (file || (described instanceof Lack ? described : new Lack(words.needs(words.meanings.code), true)))
}

export function OrderLogDialog({ log, scenario: first, onClose }: OrderLogDialogProps): ReactNode {
  const [scenario, setScenario] = useState(first)
  const [columns, setColumns] = useState<SentLog['columns']>()
  const [typed, setTyped] = useState<Description | null>(null)
  const [preview, setPreview] = useState<LogPreview | null>(null)
  const [playing, setPlaying] = useState<Answer | 'waiting' | null>(null)

  const codes = preview?.codes ?? []
  const description = typed ?? { date: preview?.date ?? '', dealer: '', match: '', close: '', instruments: new Map() }
  const market = useMarketFile(scenario, description, codes)
  const file = market instanceof File ? market : null
  const { answer, waiting } = useInquiry(
    useCallback(() => send('read-orders', log, columns, file), [log, columns, file]),
  )
  if (answer?.outcome === 'done' && answer.log && answer.log !== preview) setPreview(answer.log)

  const lack = market instanceof Lack && preview ? market : null
  const trouble = (waiting ? null : troubleIn(answer)) ?? (lack?.unfinished === false ? lack.message : null)
  const busy = playing === 'waiting'

  async function run(): Promise<void> {
    setPlaying('waiting')
    const played = await send('replay', log, columns, file)
    if (played.outcome === 'done') onClose()
    else setPlaying(played)
  }

  const action = { label: busy ? text.replay.working : words.play, waiting: busy || !file || trouble !== null, run }
  return (
    <Dialog title={words.title(log.name)} className="wide" action={action} onClose={onClose}>
      {!answer && <p className="soft">{text.replay.working}</p>}
      {preview && (
        <>
          <LogTable file={log.name} preview={preview} columns={columns ?? preview.columns} onChange={setColumns} />
          <p className="soft">
            {[words.rows(preview.rows), ...preview.notes.map((note) => text.note(null, note))].join(' ')}
          </p>
          <div className="sources">
            <h3>{words.market}</h3>
            <span>{scenario && words.fromScenario(scenario.name)}</span>
            {scenario && (
              <button type="button" onClick={() => setScenario(null)}>
                {words.byHand}
              </button>
            )}
            <FileButton
              label={words.chooseFile}
              name={words.scenarioName}
              accept={SCENARIO_EXTENSIONS.join()}
              onChoose={setScenario}
            />
          </div>
          {!scenario && codes.length <= MOST_DESCRIBED && (
            <MarketFields description={description} codes={codes} onChange={setTyped} />
          )}
        </>
      )}
      <div className="verdict">
        <Failure>{trouble ?? (busy || waiting ? null : troubleIn(playing))}</Failure>
        {!trouble && lack && <p className="warning">{lack.message}</p>}
      </div>
    </Dialog>
  )
}
