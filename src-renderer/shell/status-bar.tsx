import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { CHARTS_HOME } from '#shared/protocol/bridge'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { NOTICE_TONES, noticeText } from '../blotter/notice-text'
import { useMarket } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { arranger } from '../workspace/use-arranger'
import { WorkspaceChoice } from '../workspace/workspace-choice'

export function StatusBar(): ReactNode {
  const { title, date, seed, dealer } = useMarket()
  const notices = useTerminal(({ notices }) => notices)
  const signals = useTerminal(useShallow(({ clock }) => clock.signals))
  const notice = notices.at(-1)
  const alongside = notices.filter(({ at }) => at === notice?.at).length - 1
  const standing = title ?? (holidaysKnown(date) ? null : text.holidaysUnknown(date.slice(0, 4)))
  return (
    <footer className="status-bar">
      <strong title={text.shell.simulatedHint}>{text.shell.simulated}</strong>
      {signals.map((signal) => (
        <strong key={signal} className="weather">
          {text.names.signal[signal]}
        </strong>
      ))}
      <span>{text.shell.rulesOf(text.date(date))}</span>
      <span>{text.shell.seed(seed)}</span>
      <span>{text.shell.broker(dealer)}</span>
      <output className={notice && NOTICE_TONES[notice.kind]}>
        {notice ? text.blotter.about(notice.order, notice.code, noticeText(notice)) : standing}
      </output>
      {alongside > 0 && <span>{text.shell.andMore(alongside)}</span>}
      <span className="tools">
        <WorkspaceChoice />
        <button type="button" onClick={() => arranger()?.reset()}>
          {text.workspace.reset}
        </button>
      </span>
      <a href={CHARTS_HOME} target="_blank" rel="noreferrer">
        {text.shell.charts}
      </a>
    </footer>
  )
}
