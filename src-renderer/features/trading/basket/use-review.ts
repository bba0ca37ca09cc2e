import { useMemo, useRef } from 'react'
import { type Quoted, useQuotedAmong } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { useThrottled } from '../../../ui/use-throttled'
import { useExposure } from '../ticket/use-exposure'
import { codeIn } from './basket-rows'
import { useBasket } from './basket-store'
import { type Reviewed, review } from './review'

interface Review {
  readonly reviewed: readonly Reviewed[]
  readonly instruments: readonly Quoted[]
}

/** A basket of more rows than this follows the market at intervals. The host checks each order again in any case. */
const MAX_LIVE_ROWS: number = 200
const MILLISECONDS_A_ROW: number = 0.5

/**
 * The basket's rows, checked against the market as it moves. While `isConfirming`, a long basket follows only the phase:
 * with so many stocks some warning always changes, which would close the question before it could be read.
 */
export function useReview(isConfirming: boolean): Review {
  const { rows, when, busy } = useBasket()
  const instruments = useQuotedAmong(useMemo(() => rows.map(({ cells }) => codeIn(cells)), [rows]))
  const exposure = useExposure()
  const orders = useTerminal(({ orders }) => orders)
  const isLong = rows.length > MAX_LIVE_ROWS
  const moment = useMemo(() => ({}), [instruments, exposure, orders])
  const throttled = useThrottled(moment, isLong ? rows.length * MILLISECONDS_A_ROW : 0)
  const followed = useRef(throttled)
  if (!isLong || !isConfirming) followed.current = throttled
  const phases = instruments.map(({ phase }) => phase).join()
  const last = useRef<Review>(null)
  return useMemo(() => {
    // Keep the last result during sending. Otherwise each accepted order would make every row be checked again.
    if (busy !== 'sending' || !last.current)
      last.current = { instruments, reviewed: review(rows, { when, instruments, exposure, orders: orders.values() }) }
    return last.current
  }, [rows, when, busy, followed.current, phases, exposure.limits])
}
