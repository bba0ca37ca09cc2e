import type { ReactNode } from 'react'
import { CHARTS_HOME } from '#shared/protocol/bridge'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { NOTICE_TONES, noticeText } from '../blotter/notice-text'
import { useMarket } from '../store/selectors'
import { useTerminal } from '../store/terminal'

export function StatusBar(): ReactNode {
  const { title, date, seed, dealer } = useMarket()
  const notice = useTerminal(({ notices }) => notices.at(-1))
  const standing = title ?? (holidaysKnown(date) ? null : text.holidaysUnknown(date.slice(0, 4)))
  return (
    <footer className="status-bar">
      <strong title={text.shell.simulatedHint}>{text.shell.simulated}</strong>
      <span>{text.shell.rulesOf(text.date(date))}</span>
      <span>{text.shell.seed(seed)}</span>
      <span>{text.shell.broker(dealer)}</span>
      <output className={notice && NOTICE_TONES[notice.kind]}>
        {notice ? text.blotter.about(notice.order, notice.code, noticeText(notice)) : standing}
      </output>
      <a href={CHARTS_HOME} target="_blank" rel="noreferrer">
        {text.shell.charts}
      </a>
    </footer>
  )
}
