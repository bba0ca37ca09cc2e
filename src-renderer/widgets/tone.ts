import type { Phase } from '#shared/market/phase'
import type { Hours } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'

/** Green if orders can be cancelled, amber if they cannot, and grey if no orders are accepted. */
export function toneOf(phase: Phase, hours: Hours): 'good' | 'warning' | 'soft' {
  const { types, cancel } = permissionsIn(phase, hours)
  if (types.length === 0) return 'soft'
  return cancel ? 'good' : 'warning'
}
