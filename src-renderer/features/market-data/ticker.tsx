import { type ReactNode, useMemo } from 'react'
import { formatSecond } from '#shared/market/time'
import type { Tick } from '#shared/protocol/views'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useBook, usePriceFormat, useQuoted } from '../../state/selectors'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'

const { columns, names, ticker } = text
const NO_TICKS: readonly Tick[] = []

function columnsFor(price: PriceFormat, future: boolean): readonly Column<Tick>[] {
  return [
    {
      id: 'time',
      heading: columns.time,
      width: 5.8,
      cell: ({ at }) => <span className="soft">{formatSecond(at)}</span>,
    },
    { id: 'price', heading: columns.price, width: 5, right: true, cell: (tick) => price(tick.price) },
    { id: 'qty', heading: columns.qty, right: true, cell: ({ qty }) => count(qty) },
    {
      id: 'flag',
      heading: future ? text.futures.dealSource : columns.flag,
      width: 5,
      cell: ({ flag, rejected }) => (
        <span className="warning" title={names.tradeFlag[flag]}>
          {rejected ? ticker.rejected : flag}
        </span>
      ),
    },
  ]
}

export function Ticker(): ReactNode {
  const price = usePriceFormat()
  const { terms, lacks } = useQuoted()
  const future = terms.market === 'futures'
  return (
    <DataTable
      id="ticker"
      label={ticker.title}
      rows={useBook()?.ticker ?? NO_TICKS}
      columns={useMemo(() => columnsFor(price, future), [price, future])}
      rowKey={({ serial }) => serial}
      look={({ rejected }) => ({ className: rejected ? 'gone' : undefined })}
      empty={lacks?.includes('open') ? text.wire.unavailableHint : ticker.empty}
    />
  )
}
