import { AwaitingFeed, WireBanner } from '../../features/connectivity/attachment'
import { useAttached } from '../../state/selectors'
import './shell.css'
import type { ReactNode } from 'react'
import { ReplayBar } from '../../features/investigation/replay/replay-bar'
import { Review } from '../../features/investigation/review/lazy-review'
import { StopBanner } from '../../features/trading/accounts/stop-dealing'
import { PhaseAnnouncer } from '../../features/trading/alerts/alerts'
import { LessonBar } from '../../features/training/lessons/lesson-bar'
import { NewsBar } from '../../features/training/room/news-bar'
import { useTerminal } from '../../state/terminal'
import { SessionStatus } from '../session/session-status'
import { Workspace } from '../workspace/workspace'
import { JournalBanner, LinkBanner } from './banners'
import { DropOverlay } from './drop-overlay'
import { OpenDialog } from './open-dialog'
import { StatusBar } from './status-bar'

export function App(): ReactNode {
  const generation = useTerminal(({ generation }) => generation)
  const replay = useTerminal(({ replay }) => replay)
  const stale = useTerminal(({ link }) => link.state !== 'live')
  const attached = useAttached()
  const awaiting = attached?.feed === 'awaited'
  const classes = [
    'terminal',
    stale && 'stale',
    attached?.feed === 'stale' && 'stale-feed',
    attached?.live && !awaiting && 'live',
  ]
  return (
    <div className={classes.filter(Boolean).join(' ')}>
      <LinkBanner />
      <JournalBanner />
      <StopBanner />
      {awaiting && <AwaitingFeed attached={attached} />}
      {generation > 0 && (
        <>
          <SessionStatus />
          <WireBanner />
          <LessonBar />
          {replay && <ReplayBar replay={replay} />}
          <Workspace />
          <NewsBar />
          <StatusBar />
          <PhaseAnnouncer />
          <Review />
          <OpenDialog />
          <DropOverlay />
        </>
      )}
    </div>
  )
}
