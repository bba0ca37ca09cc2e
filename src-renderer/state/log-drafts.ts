import { useState } from 'react'
import type { IsoDate } from '#shared/market/date'
import type { LogOptions } from '#shared/protocol/log-request'
import type { LogJob } from '#shared/protocol/order-log'
import type { Description } from './described-market'

/** The user's input for one log. It is kept while the window is open, in case the log is opened again. */
export interface Draft extends Pick<LogOptions, 'sheet' | 'dateOrder' | 'timeZone'> {
  readonly job?: LogJob
  /** Null once the market is described by hand. */
  readonly scenario?: File | null
  /**
   * `logDate` is the log's date when this was typed. A file of the same name for another day needs other previous
   * closes.
   */
  readonly typed?: { readonly description: Description; readonly logDate: IsoDate | null }
}

const drafts: Map<string, Draft> = new Map()

export function draftOf(name: string): Draft {
  return drafts.get(name) ?? {}
}

export function changeDraft(name: string, part: Draft): void {
  drafts.set(name, { ...draftOf(name), ...part })
}

export function useDraft(name: string): readonly [Draft, (change: Draft) => void] {
  const [draft, setDraft] = useState(() => draftOf(name))
  function change(part: Draft): void {
    changeDraft(name, part)
    setDraft(draftOf(name))
  }
  return [draft, change]
}
