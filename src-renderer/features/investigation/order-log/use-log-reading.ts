import { useCallback, useMemo, useState } from 'react'
import type { LogOptions, SentLog } from '#shared/protocol/log-request'
import type { LogPreview } from '#shared/protocol/order-log'
import type { Draft } from '../../../state/log-drafts'
import { useInquiry } from '../../../state/use-inquiry'
import { previewLog, troubleIn } from './send-log'
import { type Mapping, sameHeadings, storedMapping, storeMapping } from './stored-mappings'

/** What the log is read for. */
export interface Purpose extends Pick<SentLog, 'job' | 'date' | 'alone'> {
  readonly scenario: File | null
}

export interface LogReading {
  /** The latest, which stays up while the next is awaited. */
  readonly preview: LogPreview | null
  readonly options: LogOptions
  readonly waiting: boolean
  /** Why there is no preview of the file as it now is. */
  readonly failure: string | null
  readonly mapped: boolean
  /** Null goes back to the reader's own understanding. */
  map(change: Mapping | null): void
  skip(badRows: boolean): void
}

/** The log is sent again only when something changes how it is read. Typing a board lot does not. */
export function useLogReading(file: File, draft: Draft, { job, date, alone, scenario }: Purpose): LogReading {
  const [preview, setPreview] = useState<LogPreview | null>(null)
  const [mapping, setMapping] = useState<Mapping | null>(null)
  const [skipBadRows, skip] = useState(false)
  const { sheet, dateOrder, timeZone } = draft
  const options = useMemo(
    () => ({ ...mapping, sheet, dateOrder, timeZone, skipBadRows }),
    [mapping, sheet, dateOrder, timeZone, skipBadRows],
  )
  const { answer, waiting } = useInquiry(
    useCallback(
      () => previewLog(file, { ...options, job, date, alone }, scenario),
      [file, options, job, date, alone, scenario],
    ),
  )
  if (answer?.outcome === 'done' && answer.log !== preview) {
    const { headings, fixed } = answer.log
    // Another sheet has other headings, and so its own mapping.
    if (!fixed && !(preview && sameHeadings(preview.headings, headings))) setMapping(storedMapping(headings))
    setPreview(answer.log)
  }

  function map(change: Mapping | null): void {
    const next = change && { ...mapping, ...change }
    if (preview) storeMapping(preview.headings, next)
    setMapping(next)
  }

  // The preview shows the first likely sheet unasked, and the job must read that same one.
  const shown = useMemo(() => ({ ...options, sheet: preview?.sheet ?? undefined }), [options, preview?.sheet])
  return {
    preview,
    options: shown,
    waiting,
    failure: waiting ? null : troubleIn(answer),
    mapped: mapping !== null,
    map,
    skip,
  }
}
