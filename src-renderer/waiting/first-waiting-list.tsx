import './waiting.css'
import { type CSSProperties, type ReactNode, useMemo } from 'react'
import { SIDES, type Side } from '#shared/market/order'
import { formatSecond } from '#shared/market/time'
import type { WaitingList, WaitingOrder } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { PriceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { type Column, DataTable, type RowLook } from '../parts/data-table'
import { NONE } from '../parts/figures'
import { Note } from '../parts/panel'
import { useWhyEmpty } from '../queue/use-why-empty'
import { useBook, useMarket, usePriceFormat, useQuoted } from '../store/selectors'

const { columns, names, waiting } = text
const NOBODY: WaitingList = { rows: [], length: 0 }
/** The dealer's latest orders stay in sight however long the list. More would hide the list itself. */
const PINNED_ORDERS: number = 2

function columnsFor(
  side: Side,
  price: PriceFormat,
  dealer: string,
  inAuction: boolean,
): readonly Column<WaitingOrder>[] {
  const all: Column<WaitingOrder>[] = [
    { heading: columns.position, width: 3, cell: ({ position }) => <span className="soft">{position}</span> },
    {
      heading: columns.broker,
      width: 4,
      cell: ({ broker }) => (broker === dealer ? <b className="own">{names.you}</b> : broker),
    },
    {
      heading: columns.time,
      width: 5.1,
      right: true,
      cell: ({ at }) => <span className="soft">{formatSecond(at)}</span>,
    },
    {
      heading: columns.price,
      width: 4.4,
      right: true,
      cell: (order) => <span className={side}>{order.price === null ? names.atAuction : price(order.price)}</span>,
    },
    { heading: columns.qty, right: true, cell: ({ qty }) => count(qty) },
    {
      heading: columns.wouldFill,
      right: true,
      cell: ({ wouldFill, qty }) =>
        wouldFill === null ? (
          NONE
        ) : (
          <span className={wouldFill === qty ? '' : wouldFill ? 'warning' : 'soft'}>{count(wouldFill)}</span>
        ),
    },
  ]
  return inAuction ? all : all.slice(0, -1)
}

function Waiting({ side }: { readonly side: Side }): ReactNode {
  const { dealer } = useMarket()
  const price = usePriceFormat()
  const { rows, length } = useBook()?.waiting[side] ?? NOBODY
  const inAuction = auctionIn(useQuoted().phase) !== null
  const own = rows.filter(({ broker }) => broker === dealer)
  const latest = [...own].sort((a, b) => b.serial - a.serial).slice(0, PINNED_ORDERS)
  const pinned = own.filter((order) => latest.includes(order))

  function look(order: WaitingOrder): RowLook {
    const above = pinned.indexOf(order)
    if (above < 0) return { className: order.broker === dealer ? 'marked' : undefined }
    return {
      className: 'marked pinned',
      style: { '--above': above, '--below': pinned.length - 1 - above } as CSSProperties,
    }
  }

  return (
    <DataTable
      label={waiting.side(side)}
      rows={rows}
      columns={useMemo(() => columnsFor(side, price, dealer, inAuction), [side, price, dealer, inAuction])}
      rowKey={({ serial }) => serial}
      look={look}
      empty={useWhyEmpty(waiting.empty(side))}
      footer={length > rows.length && waiting.more(length - rows.length)}
    />
  )
}

export function FirstWaitingList(): ReactNode {
  const { indicative, phase } = useQuoted()
  return (
    <div className="waiting">
      <Note>{indicative ? waiting.atIep : auctionIn(phase) ? waiting.withoutIep : waiting.atBest}</Note>
      {SIDES.map((side) => (
        <Waiting key={side} side={side} />
      ))}
    </div>
  )
}
