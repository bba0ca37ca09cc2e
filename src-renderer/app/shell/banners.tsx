import type { ReactNode } from 'react'
import { FINAL_CAUSES } from '#shared/protocol/host-link'
import { text } from '#shared/text/catalogue'
import { request } from '../../state/connection'
import { useConnections } from '../../state/connections'
import { useIsInstructor } from '../../state/selectors'
import { type Link, useTerminal } from '../../state/terminal'
import { desktop } from '../../state/transport'

function linkText(link: Link, unknown: number): string {
  if (link.state === 'stopped') return text.shell.stopped(link.detail)
  if (link.state !== 'lost') return text.shell.connecting
  const { error: fault } = link
  const retrying = fault.cause !== 'working' && !FINAL_CAUSES.includes(fault.cause)
  return [
    text.link.error(fault),
    text.link.stale,
    unknown > 0 && text.link.unknownCount(unknown),
    retrying && text.link.retrying,
  ]
    .filter(Boolean)
    .join(' ')
}

export function LinkBanner(): ReactNode {
  const link = useTerminal(({ link }) => link)
  const unknown = useTerminal(({ unknown }) => unknown.size)
  const remote = useConnections(({ current }) => current !== null)
  if (link.state === 'live') return null
  return (
    <p className={`link-banner ${link.state}`} role="alert">
      {linkText(link, unknown)}
      {remote && (
        <button type="button" onClick={() => desktop?.sendToDesktop({ do: 'disconnect' })}>
          {text.link.disconnect}
        </button>
      )}
    </p>
  )
}

export function JournalBanner(): ReactNode {
  const fault = useTerminal(({ journalFault, source }) => (source.kind === 'live' ? journalFault : null))
  const canRetry = useIsInstructor()
  if (!fault) return null
  return (
    <p className="link-banner" role="alert">
      {text.journals.unwritable(text.fault(fault))}
      {canRetry && (
        <button type="button" onClick={() => request({ do: 'pause', paused: false })}>
          {text.journals.retry}
        </button>
      )}
    </p>
  )
}
