import type { ReactNode } from 'react'
import { SIDES } from '#shared/market/order'
import { auctionIn } from '#shared/rules/permissions'
import { text } from '#shared/text/catalogue'
import { useBook, useCan, useQuoted } from '../../../state/selectors'
import { Note } from '../../../ui/panel'
import { OrderList } from '../../../widgets/order-list'

const { waiting } = text

export function FirstWaitingList(): ReactNode {
  const { indicative, phase } = useQuoted()
  const brokersOnly = !useCan('exchange-records')
  const book = useBook()
  const auction = auctionIn(phase)
  return (
    <div className="waiting stacks">
      <Note>
        {brokersOnly
          ? text.wire.brokersOnly
          : auction
            ? (indicative ? waiting.atIep : waiting.withoutIep)(text.pricing.chosen(auction))
            : waiting.atBest}
      </Note>
      {SIDES.map((side) => (
        <OrderList key={side} side={side} list={book?.waiting[side]} />
      ))}
    </div>
  )
}
