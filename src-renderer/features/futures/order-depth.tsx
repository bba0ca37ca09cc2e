import type { ReactNode } from 'react'
import { SIDES } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { useBook, useQuoted } from '../../state/selectors'
import { Empty } from '../../ui/panel'
import { OrderList } from '../../widgets/order-list'

export function OrderDepth(): ReactNode {
  const { terms } = useQuoted()
  const depth = useBook()?.orderDepth
  if (!terms.contract) return <Empty>{text.futures.notAFuture}</Empty>
  return (
    <div className="waiting">
      {SIDES.map((side) => (
        <OrderList key={side} side={side} list={depth?.[side]} narrow />
      ))}
    </div>
  )
}
