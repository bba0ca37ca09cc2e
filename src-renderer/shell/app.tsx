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

export function App(): ReactNode {
  const generation = useTerminal(({ generation }) => generation)
  return (
    <div className="terminal">
      <LinkBanner />
      {generation > 0 && (
        <>
          <SessionStatus />
          <Workspace />
          <StatusBar />
          <PhaseAnnouncer />
          <OpenDialog />
        </>
      )}
    </div>
  )
}
