import { theRow } from '../../../ui/cells'
import './queue.css'
import { type ReactNode, useMemo } from 'react'
import type { Side } from '#shared/market/order'
import type { DepthRow } from '#shared/protocol/views'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useBook, usePriceFormat } from '../../../state/selectors'
import { offerPrice } from '../../../state/ticket-draft'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Empty, Note } from '../../../ui/panel'
import { barLook, deepest } from '../../../widgets/bars'
import { useWhyEmpty } from '../../../widgets/use-why-empty'
import { BrokerQueue } from './broker-queue'

const { columns, queue } = text

/** The two sides mirror each other, with the prices in the middle. */
function columnsFor(side: Side, price: PriceFormat): readonly Column<DepthRow>[] {
  const figures: Column<DepthRow>[] = [
    {
      id: 'orders',
      heading: columns.orders,
      right: true,
      cell: ({ orders }) => orders > 0 && count(orders),
    },
    { id: 'qty', heading: columns.qty, width: 6, right: true, cell: ({ qty }) => qty > 0 && count(qty) },
    {
      id: 'price',
      heading: columns.price,
      width: 4.7,
      right: true,
      cell: (row) => <span className={row.qty > 0 ? side : 'soft'}>{price(row.price)}</span>,
    },
  ]
  return side === 'buy' ? figures : figures.reverse()
}

export function Queue({ side }: { readonly side: Side }): ReactNode {
  const price = usePriceFormat()
  const columns = useMemo(() => columnsFor(side, price), [side, price])
  const whyEmpty = useWhyEmpty(queue.empty(side))
  const book = useBook()
  if (!book) return null
  const depth = book.depth[side]
  const most = deepest(book)
  return (
    <>
      {depth.unpriced.orders > 0 && <Note>{queue.unpriced(depth.unpriced.qty, depth.unpriced.orders)}</Note>}
      {depth.partial && <Note>{text.wire.partialDepth}</Note>}
      {depth.rows.length === 0 && depth.brokerQueue.length === 0 ? (
        <Empty>{depth.partial ? text.wire.unknownDepth : whyEmpty}</Empty>
      ) : (
        <div className={`queue queue-${side}`}>
          <DataTable
            id={`queue-${side}`}
            label={queue.depth}
            rows={depth.rows}
            columns={columns}
            rowKey={(row) => row.price}
            look={({ qty }) => barLook(side, qty, most)}
            cellsRead={theRow}
            onChoose={(row) => offerPrice(book.code, row.price)}
          />
          {!book.orderDepth && <BrokerQueue side={side} depth={depth} />}
        </div>
      )}
    </>
  )
}
