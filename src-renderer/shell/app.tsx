import './shell.css'
import type { ReactNode } from 'react'
import { PhaseAnnouncer } from '../alerts/alerts'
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
  return (
    <div className={stale ? 'terminal stale' : 'terminal'}>
      <LinkBanner />
      <JournalBanner />
      {generation > 0 && (
        <>
          <SessionStatus />
          <LessonBar />
          {replay && <ReplayBar replay={replay} />}
          <Workspace />
          <NewsBar />
          <StatusBar />
          <PhaseAnnouncer />
          <OpenDialog />
          <DropVeil />
        </>
      )}
    </div>
  )
}
