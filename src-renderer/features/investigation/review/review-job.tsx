import './review.css'
import { type ReactNode, useState } from 'react'
import { type IsoDate, parseDate } from '#shared/market/date'
import { plain } from '#shared/market/typed'
import type { LogOptions } from '#shared/protocol/log-request'
import { text } from '#shared/text/catalogue'
import { closeDialog } from '../../../state/dialogs'
import { replaceOrders } from '../../../state/review-store'
import { sendFile } from '../../../state/send-file'
import type { DialogAction } from '../../../ui/dialog'
import { Failure, TextField, wrongValue } from '../../../ui/labelled'
import { WorkProgress } from './work-progress'

const { reviewScreen: words } = text

interface ReviewedLog {
  readonly file: File
  readonly options: LogOptions
  /** The dates of the log's orders. */
  readonly dates: readonly IsoDate[]
  /** True if the log can be read without errors. */
  readonly ready: boolean
  /** Price files that were opened together with the log. */
  readonly prices: readonly File[]
}

/** The part of the order log's dialog that starts a review. */
export function useReviewJob({ file, options, dates, ready, prices }: ReviewedLog): {
  readonly view: ReactNode
  readonly action: DialogAction
} {
  const [typedDate, setTypedDate] = useState('')
  const [state, setState] = useState<{ readonly failure: string | null } | 'waiting'>({ failure: null })
  const isUndated = dates.length === 0
  const asksDate = dates.length !== 1

  async function start(): Promise<void> {
    const date = asksDate ? (parseDate(plain(typedDate)) ?? undefined) : undefined
    if (asksDate && !date && typedDate.trim() !== '')
      return setState({ failure: wrongValue(text.columns.date, typedDate, 'date') })
    if (isUndated && !date) return setState({ failure: text.problem({ cause: 'review-needs-date' }) })
    setState('waiting')
    const failure = await replaceOrders(
      () => sendFile(file, (sent) => ({ do: 'review-log', log: { ...options, file: sent }, date })),
      prices,
    )
    if (failure === null) closeDialog()
    else setState({ failure })
  }

  const view = (
    <div className="review-job">
      <p>
        {words.jobHint}{' '}
        <span className="soft">
          {prices.length > 0 ? words.withPrices(prices.map(({ name }) => name)) : words.pricesNext}
        </span>
      </p>
      {asksDate && (
        <div className="fields">
          <TextField
            label={isUndated ? text.columns.date : words.onlyDay(dates.length)}
            placeholder="YYYY-MM-DD"
            value={typedDate}
            onChange={setTypedDate}
          />
        </div>
      )}
      {state === 'waiting' ? <WorkProgress label={words.reading(file.name)} /> : <Failure>{state.failure}</Failure>}
    </div>
  )
  return { view, action: { label: words.start, waiting: !ready || state === 'waiting', run: start } }
}
