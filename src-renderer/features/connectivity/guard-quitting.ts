import { isLive } from '../../state/selectors'
import { useTerminal } from '../../state/terminal'
import { desktop } from '../../state/transport'

/** Tells the desktop how many real orders are working, so that it can warn before quitting. */
export function guardQuitting(): void {
  let sentCount: number | null = null
  useTerminal.subscribe(({ wire, orders }) => {
    const count = wire?.attached?.live ? [...orders.values()].filter(isLive).length : 0
    if (count !== sentCount) desktop?.sendToDesktop({ do: 'live-orders', count })
    sentCount = count
  })
}
