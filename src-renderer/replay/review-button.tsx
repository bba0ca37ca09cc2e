import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { openReview } from '../features/investigation/review-store'
import { useDraft } from '../order-log/drafts'
import { type OpenDialog, openDialog, useDialogs } from '../shell/dialogs'
import { useTerminal } from '../store/terminal'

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
