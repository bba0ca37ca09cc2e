import type { ReactNode } from 'react'
import { formatSecond } from '#shared/market/time'
import type { JournalSummary } from '#shared/protocol/replay'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { closeDialog, openDialog } from '../../../state/dialogs'
import { opening } from '../../../state/open-files'
import { Confirmation } from '../../../ui/confirmation'

const { journals: words } = text

export function marketOf({ date, title }: JournalSummary): string {
  return [text.date(date), title].filter(Boolean).join(' · ')
}

export async function resumeJournal(journal: string): Promise<void> {
  const answer = await opening(() => request({ do: 'resume-journal', journal }))
  const notes = answer.outcome === 'done' ? answer.notes : []
  if (notes.length > 0)
    openDialog({ name: 'news', title: words.resumed, lines: notes.map((note) => text.note(null, note)) })
}

export function ResumeOffer({ journal }: { readonly journal: JournalSummary }): ReactNode {
  function decline(): void {
    closeDialog()
    void request({ do: 'decline-journal', journal: journal.name })
  }
  return (
    <Confirmation
      title={words.interruptedTitle}
      action={{ label: words.resume, run: () => resumeJournal(journal.name) }}
      back={words.notNow}
      onClose={decline}
    >
      <p>
        {words.interrupted(marketOf(journal), journal.until === null ? text.names.none : formatSecond(journal.until))}
      </p>
      <p className="soft">{words.resumesPaused}</p>
    </Confirmation>
  )
}
