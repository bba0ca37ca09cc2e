import { useMemo } from 'react'
import { isLive, useStandingFills } from '../../../state/selectors'
import { useSettings } from '../../../state/settings'
import { useTerminal } from '../../../state/terminal'
import type { Exposure } from './pre-trade-checks'

export function useExposure(): Exposure {
  const orders = useTerminal(({ orders }) => orders)
  const fills = useStandingFills()
  const limits = useSettings(({ limits }) => limits)
  return useMemo(() => ({ working: [...orders.values()].filter(isLive), fills, limits }), [orders, fills, limits])
}
