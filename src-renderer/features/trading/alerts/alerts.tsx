import './alerts.css'
import { type ReactNode, useEffect } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { IS_SECOND_WINDOW, useSettings } from '../../../state/settings'
import { useTerminal } from '../../../state/terminal'
import { Icon } from '../../../ui/icon'
import { beep } from './beep'
import { cancelDeadline } from './cancel-deadline'

/** Overlays the status bar, so that the layout does not move when it appears. */
export function CancelWarning(): ReactNode {
  const seconds = useSettings(({ warningSeconds }) => warningSeconds)
  const deadline = useTerminal(useShallow((state) => (state.replay ? null : cancelDeadline(state, seconds))))
  const at = deadline?.at
  useEffect(() => {
    if (at !== undefined && useSettings.getState().sound && !IS_SECOND_WINDOW) beep()
  }, [at])
  if (!deadline) return null
  return (
    <p className="cancel-warning" role="alert">
      <Icon name="warning" /> {text.risk.cancellingStops(formatMinute(deadline.at), deadline.orders, deadline.random)}
    </p>
  )
}

/** For screen readers. Fills are announced by the status bar's own line. */
export function PhaseAnnouncer(): ReactNode {
  const announcement = useTerminal(({ quotes, selected }) =>
    text.risk.phaseBegan(selected, quotes.get(selected)?.phase ?? 'closed'),
  )
  return (
    <p className="visually-hidden" aria-live="assertive">
      {announcement}
    </p>
  )
}
