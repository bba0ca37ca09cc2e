import '../../widgets/waiting.css'
import { type ReactNode, useMemo } from 'react'
import { SIDES, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { DepthTotals } from '#shared/protocol/views'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useBook, useQuoted } from '../../state/selectors'
import { offerPrice } from '../../state/ticket-draft'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'
import { barLook, deepest } from '../../widgets/bars'
import { shownPrice } from '../../widgets/shown-price'
import { useWhyEmpty } from '../../widgets/use-why-empty'

const { columns, queue } = text

type Row = DepthTotals & { readonly price: Price | null }

function columnsFor(side: Side, terms: ReferenceData): readonly Column<Row>[] {
  const both: Column<Row>[] = [
    { id: 'qty', heading: columns.qty, right: true, cell: ({ qty }) => count(qty) },
    {
      id: 'price',
      heading: side === 'buy' ? columns.bid : columns.ask,
      right: true,
      width: 5.4,
      cell: ({ price }) => <span className={side}>{shownPrice(terms, price)}</span>,
    },
  ]
  return side === 'buy' ? both : both.reverse()
}

function Prices({ side }: { readonly side: Side }): ReactNode {
  const { terms } = useQuoted()
  const book = useBook()
  const rows = useMemo((): Row[] => {
    const { rows = [], unpriced } = book?.depth[side] ?? {}
    return unpriced && unpriced.orders > 0 ? [{ ...unpriced, price: null }, ...rows] : [...rows]
  }, [book, side])
  return (
    <DataTable
      id={`price-depth-${side}`}
      label={queue.title(side)}
      rows={rows}
      columns={useMemo(() => columnsFor(side, terms), [side, terms])}
      rowKey={({ price }) => price ?? text.names.atAuction}
      look={({ qty }) => barLook(side, qty, deepest(book))}
      onChoose={({ price }) => price !== null && offerPrice(terms.code, price)}
      empty={useWhyEmpty(queue.empty(side))}
    />
  )
}

export function PriceDepth(): ReactNode {
  return (
    <div className="waiting">
      {SIDES.map((side) => (
        <Prices key={side} side={side} />
      ))}
    </div>
  )
}
