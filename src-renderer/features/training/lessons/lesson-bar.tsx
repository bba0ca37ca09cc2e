import './lessons.css'
import type { ReactNode } from 'react'
import { formatSecond } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { openDialog } from '../../../state/dialogs'
import { latestNews } from '../../../state/latest-news'
import { useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { noticeText } from '../../../widgets/notice-text'
import { localised } from './localised'

/** Shows the client's instruction throughout the lesson, with the latest news, which may change it. */
export function LessonBar(): ReactNode {
  const { lesson } = useMarket()
  const due = useTerminal(
    ({ seat: { role }, clock, replay }) =>
      role === 'instructor' || (role === 'dealer' && (clock.ended || replay !== null)),
  )
  const news = useTerminal(latestNews)
  if (!lesson) return null
  return (
    <section className="lesson-bar" aria-label={text.lessons.lesson}>
      <strong>{localised(lesson.title)}</strong>
      <p>
        {localised(lesson.instruction)}{' '}
        {news && <b className="warning">{`${formatSecond(news.at)} ${noticeText(news)}`}</b>}
      </p>
      <button type="button" onClick={() => openDialog({ name: 'briefing' })}>
        {text.lessons.briefing}
      </button>
      <button type="button" disabled={!due} onClick={() => openDialog({ name: 'debrief' })}>
        {text.lessons.debrief}
      </button>
    </section>
  )
}
