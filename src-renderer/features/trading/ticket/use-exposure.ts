import { useEffect, useMemo, useRef, useState } from 'react'
import type { Price } from '#shared/market/price'
import { MAX_BASKET_ROWS } from '#shared/protocol/basket'
import type { TriedOrder } from '#shared/protocol/requests'
import { request } from '../../../state/connection'
import { currentLimits, useLimits } from '../../../state/risk-limits'
import { isLive, useValidFills, validFills } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import type { Exposure } from './pre-trade-checks'

type Ieps = ReadonlyMap<string, Price | null>

/** Only these fields of an order move the IEP. */
function keyOf(tried: TriedOrder): string {
  if (tried.do === 'amend') return `amend ${tried.id} ${tried.price} ${tried.qty}`
  const { code, side, type, price, qty } = tried.order
  return `new ${code} ${side} ${type} ${price} ${qty}`
}

function isSame(a: Ieps, b: Ieps): boolean {
  return a.size === b.size && [...a].every(([key, iep]) => b.get(key) === iep)
}

/**
 * Only the host has the whole book. After each render, this asks the host to preview the orders that the render looked
 * up.
 */
function useIepWith(): Exposure['iepWith'] {
  const [ieps, setIeps] = useState<Ieps>(new Map())
  const wanted = useRef(new Map<string, TriedOrder>()).current
  useEffect(() => {
    const batch = [...wanted].slice(-MAX_BASKET_ROWS)
    wanted.clear()
    if (batch.length === 0) return
    void request({ do: 'preview', tried: batch.map(([, tried]) => tried) }).then((answer) => {
      if (answer.outcome !== 'done') return
      const fresh = new Map(batch.map(([key], index) => [key, answer.previews[index]?.indicative?.price ?? null]))
      setIeps((was) => (isSame(was, fresh) ? was : fresh))
    })
  })
  return useMemo(
    () => (tried) => {
      wanted.set(keyOf(tried), tried)
      return ieps.get(keyOf(tried)) ?? null
    },
    [ieps, wanted],
  )
}

export function useExposure(): Exposure {
  const orders = useTerminal(({ orders }) => orders)
  const fills = useValidFills()
  const limits = useLimits()
  const iepWith = useIepWith()
  return useMemo(
    () => ({ working: [...orders.values()].filter(isLive), fills, limits, iepWith }),
    [orders, fills, limits, iepWith],
  )
}

/**
 * For an action outside a component, such as Activate. It has no previews, so only the host checks the order's effect
 * on the IEP.
 */
export function currentExposure(): Exposure {
  const { orders, fills, notices } = useTerminal.getState()
  const limits = currentLimits()
  return { working: [...orders.values()].filter(isLive), fills: validFills(fills, notices), limits }
}
