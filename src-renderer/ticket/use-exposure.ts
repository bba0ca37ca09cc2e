import { useMemo } from 'react'
import { useSettings } from '../settings/settings'
import { isLive, useStandingFills } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import type { Exposure } from './care'

export function useExposure(): Exposure {
  const orders = useTerminal(({ orders }) => orders)
  const fills = useStandingFills()
  const limits = useSettings(({ limits }) => limits)
  return useMemo(() => ({ working: [...orders.values()].filter(isLive), fills, limits }), [orders, fills, limits])
}
