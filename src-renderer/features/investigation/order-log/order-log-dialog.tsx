import './order-log.css'
import { type ReactNode, useState } from 'react'
import { type IsoDate, parseDate } from '#shared/market/date'
import { plain } from '#shared/market/typed'
import { LOG_JOBS, type LogJob, type LogPreview } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import type { Answer } from '../../../state/connection'
import { type Description, DescriptionError } from '../../../state/described-market'
import { type Draft, useDraft } from '../../../state/log-drafts'
import { closeReview } from '../../../state/review-store'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { useReviewJob } from '../review/review-job'
import { LogReadingView } from './log-reading-view'
import { describedFile, ReplayMarket } from './replay-market'
import { failureTextOf, faultText, replayLog } from './send-log'
import { useLogReading } from './use-log-reading'

const { orderImport: words } = text

interface OrderLogDialogProps {
  readonly log: File
  readonly scenario: File | null
  /** Price files that came with the log. */
  readonly prices: readonly File[]
  onClose(): void
}

function JobChoice({ job, onChange }: { readonly job: LogJob; onChange(job: LogJob): void }): ReactNode {
  return LOG_JOBS.map((each) => (
    <label key={each} className="check-field">
      <input type="radio" name="log-job" checked={job === each} onChange={() => onChange(each)} />
      {words.jobs[each]}
    </label>
  ))
}

/** The description typed for this log, unless the file now has a different date. The default is the log's last date. */
function descriptionOf({ typed }: Draft, dates: readonly IsoDate[]): Description {
  const latest = dates.at(-1) ?? null
  if (typed && (typed.logDate === latest || !typed.logDate || !latest)) return typed.description
  return { date: latest ?? '', dealer: '', match: '', close: '', instruments: new Map() }
}

/** A fault that is one of the bad rows is shown in their list. */
function faultOf({ fault, badRows }: LogPreview, skipped: boolean): string | null {
  if (!fault) return null
  const listed = fault.line === badRows[0]?.line && fault.problem.cause !== 'other-date'
  return listed ? (skipped ? text.problem({ cause: 'no-orders' }) : null) : faultText(fault)
}

export function OrderLogDialog({ log, scenario: first, prices, onClose }: OrderLogDialogProps): ReactNode {
  const [draft, change] = useDraft(log.name)
  const [scenario, setScenario] = useState(first)
  const [alone, setAlone] = useState(true)
  const [last, setLast] = useState<LogPreview | null>(null)
  const [playing, setPlaying] = useState<Answer | 'waiting' | null>(null)
  const job = draft.job ?? 'review'
  // The typed date resolves ambiguous dates such as 01/02/2024, so those dates must not be used as its default.
  const ambiguous = last?.asks.includes('dateOrder') && !draft.dateOrder && draft.typed !== undefined
  const dates = ambiguous ? [] : (last?.dates ?? [])
  const description = descriptionOf(draft, dates)
  const typedDate = parseDate(plain(description.date)) ?? undefined
  // If the log has only this date, do not send it, because that would read the log again.
  const date = dates.length === 1 && dates[0] === typedDate ? undefined : typedDate
  const reading = useLogReading(
    log,
    draft,
    job === 'review' ? { job, scenario: null } : { job, scenario, alone, date: scenario ? undefined : date },
  )
  const { preview, options, waiting, failure } = reading
  if (preview !== last) setLast(preview)

  const ready = preview !== null && !waiting && failure === null && preview.fault === null
  const review = useReviewJob({ file: log, options, dates: preview?.dates ?? [], ready, prices })
  const market = scenario ?? describedFile(description, preview?.codes ?? [])
  const descriptionError =
    job === 'replay' && market instanceof DescriptionError && preview && !preview.fault ? market : null
  const fault = failure ?? (preview && faultOf(preview, options.skipBadRows === true))
  const busy = playing === 'waiting'

  async function run(): Promise<void> {
    if (market instanceof DescriptionError) return
    setPlaying('waiting')
    const played = await replayLog(log, { ...options, alone }, market)
    if (played.outcome !== 'done') return setPlaying(played)
    closeReview()
    onClose()
  }

  /** A change to the market clears the error of the last replay. */
  function changeMarket(part: Draft): void {
    change(part)
    if (part.scenario !== undefined) setScenario(part.scenario)
    if (!busy) setPlaying(null)
  }

  const replay = {
    label: busy ? text.replay.working : words.play,
    waiting: busy || !ready || descriptionError !== null,
    run,
  }
  return (
    <Dialog
      title={words.title(log.name)}
      className="wide order-log"
      action={job === 'replay' ? replay : review.action}
      back={text.simulation.back}
      onClose={onClose}
    >
      {!preview && waiting && <p className="soft">{text.replay.working}</p>}
      {preview && <LogReadingView file={log.name} preview={preview} reading={reading} onChange={change} />}
      <Failure>{fault}</Failure>
      {preview && (
        <div className="log-jobs" role="radiogroup" aria-label={words.job}>
          <JobChoice job={job} onChange={(each) => change({ job: each })} />
        </div>
      )}
      {preview && job === 'review' && review.view}
      {preview && job === 'replay' && (
        <>
          <ReplayMarket
            preview={preview}
            scenario={scenario}
            description={description}
            alone={alone}
            onScenario={(chosen) => changeMarket({ scenario: chosen })}
            onDescribe={(typed) =>
              changeMarket({ scenario: null, typed: { description: typed, logDate: dates.at(-1) ?? null } })
            }
            onAlone={setAlone}
          />
          <div className="verdict">
            <Failure>
              {descriptionError?.unfinished === false ? descriptionError.message : busy ? null : failureTextOf(playing)}
            </Failure>
            {descriptionError?.unfinished && <p className="warning">{descriptionError.message}</p>}
          </div>
        </>
      )}
    </Dialog>
  )
}
