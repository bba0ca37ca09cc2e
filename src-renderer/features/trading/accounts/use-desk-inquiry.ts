import { useEffect, useMemo, useState } from 'react'
import { MINUTE } from '#shared/market/time'
import type { RefusedCheck } from '#shared/protocol/desk-views'
import { type Answer, request } from '../../../state/connection'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'

const NO_CHECKS: readonly RefusedCheck[] = []

/** A replay is read-only, so it has no supervisor. */
export function canSupervise({ seat, source, replay }: TerminalState): boolean {
  return seat.role === 'instructor' && !replay && source.lacks.orders === undefined
}

export function useCanSupervise(): boolean {
  return useTerminal(canSupervise)
}

/** The refusals that this seat can override. They lapse with time, so they are also asked for each minute. */
export function useRefusedChecks(): readonly RefusedCheck[] {
  const asOf = useTerminal((state) =>
    canSupervise(state) && state.desk.checksRevision > 0
      ? `${state.generation} ${state.desk.checksRevision} ${Math.floor(state.clock.now / MINUTE)}`
      : null,
  )
  const { answer } = useInquiry(useMemo(() => (asOf ? () => request({ do: 'refused-checks' }) : null), [asOf]))
  return answer?.outcome === 'done' ? answer.checks : NO_CHECKS
}

/** Buying power moves with every dealer's orders and with prices, so it is also asked for this often. */
const REFRESH_MILLISECONDS: number = 2000

/** Changes at each refresh, while `isOn`. */
export function useRefreshCount(isOn: boolean): number {
  const [count, setCount] = useState(0)
  useEffect(() => {
    if (!isOn) return
    const timer = setInterval(() => setCount((was) => was + 1), REFRESH_MILLISECONDS)
    return () => clearInterval(timer)
  }, [isOn])
  return count
}

/** The host's answer about the firm's accounts. Null until it comes. With `followsUse`, it is kept up to date. */
export function useAccountsAnswer(followsUse: boolean): Answer<'accounts'> | null {
  const refreshes = useRefreshCount(useTerminal(({ desk }) => followsUse && desk.accounts > 0))
  const asOf = useTerminal(
    ({ generation, desk, link }) => `${generation} ${desk.accountsRevision} ${link.state} ${refreshes}`,
  )
  return useInquiry(useMemo(() => (asOf ? () => request({ do: 'accounts' }) : null), [asOf])).answer
}
