import { type ReactNode, useCallback } from 'react'
import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { discardMarket } from '../../../state/market-actions'
import { opening } from '../../../state/open-files'
import { requestOrShowError } from '../../../state/replay-actions'
import { useIsInstructor, useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import { Dialog } from '../../../ui/dialog'
import { localised } from './localised'

const { lessons: words } = text

export function Paragraphs({ children }: { readonly children: string }): ReactNode {
  return children.split(/\n+/).map((paragraph) => <p key={paragraph}>{paragraph}</p>)
}

export function LessonsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { answer } = useInquiry(useCallback(() => request({ do: 'lessons' }), []))
  const lessons = (answer?.outcome === 'done' && answer.lessons) || []
  function start(id: string, title: string): void {
    void discardMarket({
      title: words.startOne(title),
      label: words.start,
      run: () => opening(() => request({ do: 'lesson', id })),
    })
  }
  return (
    <Dialog title={words.title} className="wide" onClose={onClose}>
      <ol className="lesson-list">
        {lessons.map(({ id, title, instruction }, index) => (
          <li key={id}>
            <button type="button" onClick={() => start(id, localised(title))}>
              <strong>
                {index + 1}. {localised(title)}
              </strong>
              <span className="soft">{localised(instruction)}</span>
            </button>
          </li>
        ))}
      </ol>
    </Dialog>
  )
}

export function BriefingDialog({ onClose }: { onClose(): void }): ReactNode {
  const { lesson } = useMarket()
  const instructing = useIsInstructor()
  const waits = useTerminal(({ clock, replay }) => clock.paused && !clock.ended && !replay)
  if (!lesson) return null
  function begin(): void {
    onClose()
    void requestOrShowError({ do: 'pause', paused: false })
  }
  return (
    <Dialog
      title={localised(lesson.title)}
      className="briefing"
      action={instructing && waits ? { label: words.begin, run: begin } : undefined}
      back={text.simulation.close}
      onClose={onClose}
    >
      <Paragraphs>{localised(lesson.briefing)}</Paragraphs>
      <blockquote>
        <span className="soft">{words.instruction}</span>
        <Paragraphs>{localised(lesson.instruction)}</Paragraphs>
      </blockquote>
      <p className="soft">
        {words.endsAt(formatMinute(lesson.ends))} {instructing ? words.paceHint : words.instructorStarts}
      </p>
    </Dialog>
  )
}
