import { type ReactNode, useState } from 'react'
import { formatSecond, MINUTE } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { latestNews } from '../../../state/latest-news'
import { useTerminal } from '../../../state/terminal'
import { Icon } from '../../../ui/icon'
import { noticeText } from '../../../widgets/notice-text'

const LASTS: number = 5 * MINUTE

/** The latest headline. It overlays the bottom of the panels, so that nothing moves under the dealer's pointer. */
export function NewsBar(): ReactNode {
  const [dismissed, setDismissed] = useState('')
  const news = useTerminal((state) => {
    const [latest, { clock, generation }] = [latestNews(state), state]
    return latest && clock.now - latest.at < LASTS
      ? `${generation}|${formatSecond(latest.at)} ${noticeText(latest)}`
      : null
  })
  if (news === null || news === dismissed) return null
  return (
    <aside className="news-bar" role="alert">
      <strong>{text.room.news}</strong>
      <span>{news.slice(news.indexOf('|') + 1)}</span>
      <button type="button" aria-label={text.room.dismiss} onClick={() => setDismissed(news)}>
        <Icon name="no" />
      </button>
    </aside>
  )
}
