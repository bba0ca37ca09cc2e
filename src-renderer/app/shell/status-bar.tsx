import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { formatSecond, MINUTE } from '#shared/market/time'
import { CHARTS_HOME } from '#shared/protocol/bridge'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { MarketBadge } from '../../features/connectivity/attachment'
import { HealthButton } from '../../features/connectivity/link-health'
import { RefusalsButton } from '../../features/trading/accounts/refused-checks'
import { CancelWarning } from '../../features/trading/alerts/alerts'
import { useConnections } from '../../state/connections'
import { useDialogs } from '../../state/dialogs'
import { useMarket } from '../../state/selectors'
import { useTerminal } from '../../state/terminal'
import { useNow } from '../../state/use-now'
import { NOTICE_TONES, noticeText } from '../../widgets/notice-text'
import { COMMANDS, isAvailable } from '../keyboard/commands'
import { WorkspaceChoice } from '../workspace/workspace-choice'

/** How long the latest notice stays in the status bar. */
const NEWS_LASTS: number = 10 * MINUTE

/** Shows the result of the last command, or else the latest notice, or else the market's title. */
function StatusLine(): ReactNode {
  const { title, date } = useMarket()
  const file = useTerminal(({ replay, wire }) => replay?.name ?? wire?.attached?.name)
  const statusMessage = useDialogs(({ statusMessage }) => statusMessage)
  const working = useDialogs(({ working }) => working)
  const notices = useTerminal(({ notices }) => notices)
  const now = useNow(MINUTE)
  const notice = notices.at(-1)
  if (working) return <output className="warning">{text.replay.working}</output>
  if (statusMessage) return <output className={statusMessage.tone}>{statusMessage.words}</output>
  if (!notice || now - notice.at >= NEWS_LASTS)
    return (
      <output>
        {[file, title].filter(Boolean).join(' · ') || (!holidaysKnown(date) && text.holidaysUnknown(date.slice(0, 4)))}
      </output>
    )

  const alongside = notices.filter(({ at }) => at === notice.at).length - 1
  const news = `${formatSecond(notice.at)} ${text.blotter.about(notice.order, notice.code, noticeText(notice))}`
  return (
    <>
      <output className={NOTICE_TONES[notice.kind]} title={news}>
        {news}
      </output>
      {alongside > 0 && <span>{text.shell.andMore(alongside)}</span>}
    </>
  )
}

export function StatusBar(): ReactNode {
  const { seed, dealer } = useMarket()
  const signals = useTerminal(useShallow(({ clock }) => clock.signals))
  const { name, role } = useTerminal(({ seat }) => seat)
  const host = useConnections(({ current }) => current)
  const dialogs = [
    ['start', text.start.button],
    ['review', text.reviewScreen.button],
    ['replay', text.journals.open],
    ['panels', text.workspace.panels],
    ['keys', text.keys.title],
    ['settings', text.settings.title],
  ] as const
  return (
    <footer className="status-bar">
      <MarketBadge />
      {signals.map((signal) => (
        <strong key={signal} className="weather">
          {text.names.signal[signal]}
        </strong>
      ))}
      {seed !== null && <span>{text.shell.seed(seed)}</span>}
      {name !== null && <span className="seat">{`${name} · ${text.room.roles[role]}`}</span>}
      {dealer && <span>{text.shell.broker(dealer)}</span>}
      {host !== null && <span>{text.link.connected(host.replace(/^.*\/\//, ''))}</span>}
      <div className="status-line">
        <StatusLine />
        <CancelWarning />
      </div>
      <span className="tools">
        <RefusalsButton />
        <WorkspaceChoice />
        <HealthButton />
        {dialogs
          .filter(([command]) => isAvailable(command))
          .map(([command, label]) => (
            <button key={command} type="button" onClick={COMMANDS[command]}>
              {label}
            </button>
          ))}
      </span>
      <a href={CHARTS_HOME} target="_blank" rel="noreferrer">
        {text.shell.charts}
      </a>
    </footer>
  )
}
