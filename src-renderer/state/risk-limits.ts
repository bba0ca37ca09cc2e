import { useMemo } from 'react'
import { NO_LIMITS, type RiskLimits, tighterLimits } from '#shared/risk/limits'
import { useSettings } from './settings'
import { useTerminal } from './terminal'

// The host enforces the limits. The settings keep a copy, which this computer sends to every host that it connects to.

/** The tighter of the host's limits and the stored ones. Only a save in Settings can loosen a limit. */
export function currentLimits(): RiskLimits {
  return tighterLimits(useSettings.getState().limits, useTerminal.getState().hostLimits ?? NO_LIMITS)
}

export function useLimits(): RiskLimits {
  const [stored, host] = [useSettings(({ limits }) => limits), useTerminal(({ hostLimits }) => hostLimits)]
  return useMemo(() => tighterLimits(stored, host ?? NO_LIMITS), [stored, host])
}

/** Whether the host keeps limits for this seat. An observer sends no orders, and the first release's host keeps none. */
export function hostKeepsLimits(): boolean {
  const { seat, hostLimits } = useTerminal.getState()
  return hostLimits !== null && seat.role !== 'observer'
}
