import { request } from '../host/connection'
import { ReplayBar } from '../replay/replay-bar'
import { DropVeil } from '../simulation/drop-veil'
import './shell.css'
import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { PhaseAnnouncer } from '../alerts/alerts'
import { SessionStatus } from '../session/session-status'
import { useTerminal } from '../store/terminal'
import { Workspace } from '../workspace/workspace'
import { OpenDialog } from './open-dialog'
import { StatusBar } from './status-bar'

function LinkBanner(): ReactNode {
  const link = useTerminal(({ link }) => link)
  if (link.state === 'live') return null
  const message = link.state === 'stopped' ? text.shell.stopped(link.detail) : text.shell[link.state]
  return (
    <p className={`link-banner ${link.state}`} role="alert">
      {message}
    </p>
  )
}

function JournalBanner(): ReactNode {
  const trouble = useTerminal(({ journalTrouble, replay }) => (replay ? null : journalTrouble))
  if (!trouble) return null
  return (
    <p className="link-banner" role="alert">
      {text.journals.trouble(text.fault(trouble))}
      <button type="button" onClick={() => request({ do: 'pause', paused: false })}>
        {text.journals.retry}
      </button>
    </p>
  )
}

export function App(): ReactNode {
  const generation = useTerminal(({ generation }) => generation)
  const replay = useTerminal(({ replay }) => replay)
  return (
    <div className="terminal">
      <LinkBanner />
      <JournalBanner />
      {generation > 0 && (
        <>
          <SessionStatus />
          {replay && <ReplayBar replay={replay} />}
          <Workspace />
          <StatusBar />
          <PhaseAnnouncer />
          <OpenDialog />
          <DropVeil />
        </>
      )}
    </div>
  )
}
