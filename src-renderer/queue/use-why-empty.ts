import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { useQuoted } from '../store/selectors'

/** While the instrument is not trading, that is the reason. */
export function useWhyEmpty(otherwise: string): string {
  const { phase, hours, called } = useQuoted()
  if (phase !== 'closed' && phase !== 'suspended') return otherwise
  if (called || phase === 'suspended') return text.queue.halted
  if (hours.current > 0) return text.queue.dayOver
  const opening = hours.spans[1]
  return text.queue.notOpen(opening ? formatMinute(opening.start) : null)
}
