import { useAttached } from '../../state/selectors'
import { Dialog } from '../../ui/dialog'
import './wire.css'
import type { ReactNode } from 'react'
import type { SourceKind } from '#shared/protocol/data-source'
import type { Attached } from '#shared/protocol/wire'
import { text } from '#shared/text/catalogue'
import { request } from '../../state/connection'
import { ask } from '../../state/dialogs'
import { isLive, whyCannotCancel } from '../../state/selectors'
import { useTerminal } from '../../state/terminal'
import { LinkHealthPanel } from './link-health'

const { wire: words } = text

const BADGES: Readonly<Record<SourceKind, readonly [label: string, hint: string]>> = {
  live: [text.shell.simulated, text.shell.simulatedHint],
  replay: [text.shell.simulated, text.shell.simulatedHint],
  attached: [words.simulator, words.simulatorHint],
  capture: [words.capture, words.captureHint],
}

interface OfAttached {
  readonly attached: Attached
}

/** Says whether the market on screen is real. */
export function MarketBadge(): ReactNode {
  const [attached, kind] = [useAttached(), useTerminal(({ source }) => source.kind)]
  if (attached?.feed === 'awaited') return null
  if (attached?.live)
    return (
      <strong className="live-badge" title={words.liveHint}>
        {words.live}
      </strong>
    )
  const [label, hint] = BADGES[kind]
  return <strong title={hint}>{label}</strong>
}

function detach(): void {
  const working = [...useTerminal.getState().orders.values()].filter(isLive).length
  ask({
    title: words.detachTitle,
    lines: words.detachLines(working),
    label: words.detach,
    run: () => request({ do: 'detach' }),
  })
}

/** Replaces the simulation controls, because an attached market's clock cannot be controlled. */
export function AttachmentControls({ attached }: OfAttached): ReactNode {
  return (
    <fieldset className="attachment" aria-label={words.attached}>
      {attached.live && <MarketBadge />}
      <button type="button" onClick={detach}>
        {words.detach}
      </button>
    </fieldset>
  )
}

/** One banner for the feed and the gateway, because what can be done depends on both. */
export function WireBanner(): ReactNode {
  const attached = useAttached()
  const why = useTerminal(({ wire }) => wire?.links.find(({ part }) => part === 'fix')?.detail)
  const canCancel = useTerminal((state) => whyCannotCancel(state) === null)
  const isStale = attached?.feed === 'stale'
  const sentences = [
    attached?.orders === 'down' && why !== undefined && words.gatewayDown(why),
    isStale && words.feedStale,
    isStale && canCancel && words.onlyCancelling,
  ].filter(Boolean)
  return (
    sentences.length > 0 && (
      <p className="wire-banner" role="alert">
        {sentences.join(' ')}
      </p>
    )
  )
}

/** Covers the host's own simulated market until the feed has defined its securities. */
export function AwaitingFeed({ attached }: OfAttached): ReactNode {
  return (
    <Dialog
      title={words.awaiting(attached.name)}
      className="wide awaiting-feed"
      back={words.detach}
      onClose={() => request({ do: 'detach' })}
    >
      <p className="soft">{words.awaitingHint}</p>
      <LinkHealthPanel />
    </Dialog>
  )
}
