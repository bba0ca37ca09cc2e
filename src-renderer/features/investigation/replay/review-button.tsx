import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { type OpenDialog, openDialog, useDialogs } from '../../../state/dialogs'
import { useDraft } from '../../../state/log-drafts'
import { openReview } from '../../../state/review-store'
import { useTerminal } from '../../../state/terminal'

let lastLog: Extract<OpenDialog, { name: 'order-log' }> | null = null

useDialogs.subscribe(({ open }) => {
  if (open?.name === 'order-log') lastLog = open
})

/** Reviews the replayed log if this window still has its file, and otherwise opens the review. */
export function ReviewButton(): ReactNode {
  const name = useTerminal(({ replay }) => replay?.name ?? '')
  const [, changeDraft] = useDraft(name)
  function review(): void {
    if (lastLog?.log.name === name) {
      changeDraft({ job: 'review' })
      openDialog(lastLog)
    } else void openReview()
  }
  return (
    <button type="button" onClick={review}>
      {text.explanation.record.review}
    </button>
  )
}
