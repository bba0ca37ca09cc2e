import { isLive } from '../../state/selectors'
import { useTerminal } from '../../state/terminal'
import { desktop } from '../../state/transport'

/** Real orders outlive the app, so the desktop is kept told how many it would leave behind. */
export function guardQuitting(): void {
  let told: number | null = null
  useTerminal.subscribe(({ wire, orders }) => {
    const count = wire?.attached?.live ? [...orders.values()].filter(isLive).length : 0
    if (count !== told) desktop?.sendToDesktop({ do: 'live-orders', count })
    told = count
  })
}
