import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { useQuoted } from '../state/selectors'

/** Why a panel is empty. If the instrument is not trading, that reason replaces `otherwise`. */
export function useWhyEmpty(otherwise: string): string {
  const { phase, hours, called, lacks } = useQuoted()
  if (lacks?.includes('phase')) return text.wire.unavailableHint
  if (phase !== 'closed' && phase !== 'suspended') return otherwise
  if (called || phase === 'suspended') return text.queue.halted
  const opening = hours.spans[hours.current + 1]
  if (hours.current > 0 && !opening) return text.queue.dayOver
  return text.queue.notOpen(opening ? formatMinute(opening.start) : null)
}
