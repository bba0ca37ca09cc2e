import { AwaitingFeed, useAttached, WireBanners } from '../wire/attachment'
import './shell.css'
import type { ReactNode } from 'react'
import { PhaseAnnouncer } from '../alerts/alerts'
import { Review } from '../features/investigation/lazy-review'
import { LessonBar } from '../lessons/lesson-bar'
import { ReplayBar } from '../replay/replay-bar'
import { NewsBar } from '../room/news-bar'
import { SessionStatus } from '../session/session-status'
import { DropVeil } from '../simulation/drop-veil'
import { useTerminal } from '../store/terminal'
import { Workspace } from '../workspace/workspace'
import { JournalBanner, LinkBanner } from './banners'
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
      {awaiting && <AwaitingFeed attached={attached} />}
      {generation > 0 && (
        <>
          <SessionStatus />
          <WireBanners />
          <LessonBar />
          {replay && <ReplayBar replay={replay} />}
          <Workspace />
          <NewsBar />
          <StatusBar />
          <PhaseAnnouncer />
          <Review />
          <OpenDialog />
          <DropVeil />
        </>
      )}
    </div>
  )
}
