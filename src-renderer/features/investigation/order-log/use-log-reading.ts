import { useCallback, useMemo, useState } from 'react'
import type { LogOptions, SentLog } from '#shared/protocol/log-request'
import type { LogPreview } from '#shared/protocol/order-log'
import type { Draft } from '../../../state/log-drafts'
import { useInquiry } from '../../../state/use-inquiry'
import { failureTextOf, previewLog } from './send-log'
import { type Mapping, sameHeadings, storedMapping, storeMapping } from './stored-mappings'

/** What the log is read for. */
export interface Purpose extends Pick<SentLog, 'job' | 'date' | 'alone'> {
  readonly scenario: File | null
}

export interface LogReading {
  /** The latest preview. It stays on screen while the next one loads. */
  readonly preview: LogPreview | null
  readonly options: LogOptions
  readonly waiting: boolean
  /** Why the latest preview request failed. */
  readonly failure: string | null
  readonly mapped: boolean
  /** Null returns to the automatic mapping. */
  map(change: Mapping | null): void
  skip(badRows: boolean): void
}

/** Sends the log to the host again only when a setting changes how it is read. */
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

  // The preview picks a sheet if the user has not. The review or replay must read that same sheet.
  const shown = useMemo(() => ({ ...options, sheet: preview?.sheet ?? undefined }), [options, preview?.sheet])
  return {
    preview,
    options: shown,
    waiting,
    failure: waiting ? null : failureTextOf(answer),
    mapped: mapping !== null,
    map,
    skip,
  }
}
