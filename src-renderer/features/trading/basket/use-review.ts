import { useMemo, useRef } from 'react'
import { type Quoted, useQuotedAmong } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { useExposure } from '../ticket/use-exposure'
import { codeIn } from './basket-rows'
import { useBasket } from './basket-store'
import { type Reviewed, review } from './review'

interface Review {
  readonly reviewed: readonly Reviewed[]
  readonly instruments: readonly Quoted[]
}

/** The basket's rows, checked against the market as it moves. */
export function useReview(): Review {
  const { rows, when, busy } = useBasket()
  const instruments = useQuotedAmong(useMemo(() => rows.map(({ cells }) => codeIn(cells)), [rows]))
  const exposure = useExposure()
  const orders = useTerminal(({ orders }) => orders)
  const last = useRef<Review>(null)
  return useMemo(() => {
    // Keep the last result during sending. Otherwise each accepted order would make every row be checked again.
    if (busy !== 'sending' || !last.current)
      last.current = { instruments, reviewed: review(rows, { when, instruments, exposure, orders: orders.values() }) }
    return last.current
  }, [rows, when, busy, instruments, exposure, orders])
}
