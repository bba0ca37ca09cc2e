import { useEffect, useMemo, useState } from 'react'
import { MINUTE } from '#shared/market/time'
import type { AccountsView, RefusedCheck } from '#shared/protocol/desk-views'
import type { Request } from '#shared/protocol/requests'
import { type Answer, failureOf, request } from '../../../state/connection'
import { LatestOnly } from '../../../state/latest-only'
import { canSupervise } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'

/** Other dealers' orders use up an account too, and this terminal is not told of them. */
const REFRESH_MILLISECONDS: number = 2000
const NO_CHECKS: readonly RefusedCheck[] = []
const NO_ACCOUNTS: AccountsView = { accounts: [], holdings: [], restricted: [] }

export function useCanSupervise(): boolean {
  return useTerminal(canSupervise)
}

/** Changes when this dealer's orders do, and every few seconds. It never changes unless `isOn`. */
export function useDealingRevision(isOn: boolean): unknown {
  const [ticks, setTicks] = useState(0)
  const orders = useTerminal(({ orders }) => isOn && orders)
  useEffect(() => {
    if (!isOn) return
    const timer = setInterval(() => setTicks((was) => was + 1), REFRESH_MILLISECONDS)
    return () => clearInterval(timer)
  }, [isOn])
  return useMemo(() => [ticks, orders], [ticks, orders])
}

interface DeskAnswer<R extends Request> {
  /** The latest answer, which may be to an earlier inquiry. */
  readonly answer: Answer<R['do']> | null
  /** True if the answer is to this inquiry. */
  readonly answered: boolean
}

/** Asks again when the inquiry, the market, the accounts or `revision` changes. */
export function useDeskInquiry<R extends Request>(inquiry: R | null, revision?: unknown): DeskAnswer<R> {
  const asOf = useTerminal(({ generation, desk, link }) => `${generation} ${desk.accountsRevision} ${link.state}`)
  const key = JSON.stringify(inquiry)
  const [latest, setLatest] = useState<{ readonly key: string; readonly answer: Answer<R['do']> } | null>(null)
  const [requests] = useState(() => new LatestOnly())
  useEffect(() => {
    if (inquiry) requests.submit(async () => setLatest({ key, answer: await request(inquiry) }))
    return () => requests.cancel()
  }, [key, asOf, revision])
  return { answer: inquiry && (latest?.answer ?? null), answered: latest?.key === key }
}

/** The refusals that this seat can override. They lapse with time, so they are also asked for each minute. */
export function useRefusedChecks(): readonly RefusedCheck[] {
  const revision = useTerminal((state) =>
    canSupervise(state) && state.desk.checksRevision > 0
      ? `${state.desk.checksRevision} ${Math.floor(state.clock.now / MINUTE)}`
      : null,
  )
  const { answer } = useDeskInquiry(revision ? { do: 'refused-checks' } : null, revision)
  return answer?.outcome === 'done' ? answer.checks : NO_CHECKS
}

export interface AccountsAnswer extends AccountsView {
  readonly isLoaded: boolean
  readonly failure: string | null
}

/** Holdings can be many, so they come only with `holdings`. With `usage`, the buying power used is kept up to date. */
export function useAccounts(wanted: 'names' | 'usage' | 'holdings'): AccountsAnswer {
  const revision = useDealingRevision(useTerminal(({ desk }) => wanted === 'usage' && desk.accounts > 0))
  const { answer } = useDeskInquiry({ do: 'accounts', withoutHoldings: wanted !== 'holdings' }, revision)
  const isLoaded = answer?.outcome === 'done'
  return { ...(isLoaded ? answer.accounts : NO_ACCOUNTS), isLoaded, failure: answer && failureOf(answer) }
}
