import { asTime, SECOND, type Time } from '#shared/market/time'
import { useTerminal } from './terminal'

/** The market's time, changing no more often than it is needed. */
export function useNow(step: number = SECOND): Time {
  return useTerminal(({ clock: { now } }) => asTime(now - (now % step)))
}
