import { useOrderInquiry } from '../state/order-inquiry'
import { theRow } from '../ui/cells'
import { NONE } from './figures'
import './waiting.css'
import { type CSSProperties, type ReactNode, useMemo } from 'react'
import type { Side } from '#shared/market/order'
import { formatSecond } from '#shared/market/time'
import type { WaitingList, WaitingOrder } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useCan, useMarket, useQuoted } from '../state/selectors'
import type { Column } from '../ui/column'
import { DataTable, type RowLook } from '../ui/data-table'
import { shownPrice } from './shown-price'
import { useWhyEmpty } from './use-why-empty'

const { columns, names, waiting } = text
const NOBODY: WaitingList = { rows: [], length: 0 }
/** How many of the dealer's latest orders are pinned in view. More would hide the list itself. */
const PINNED_ORDERS: number = 2

const TIME: Column<WaitingOrder> = {
  id: 'time',
  heading: columns.time,
  width: 5.1,
  right: true,
  cell: ({ at }) => <span className="soft">{at === null ? names.none : formatSecond(at)}</span>,
}

const WOULD_FILL: Column<WaitingOrder> = {
  id: 'would-fill',
  heading: columns.wouldFill,
  right: true,
  cell: ({ wouldFill, qty }) => (
    <span className={wouldFill === qty ? '' : wouldFill ? 'warning' : 'soft'}>{count(wouldFill ?? 0)}</span>
  ),
}

function columnsFor(
  side: Side,
  terms: ReferenceData,
  dealer: string,
  narrow: boolean,
  inAuction: boolean,
  brokersOnly: boolean,
): Column<WaitingOrder>[] {
  const who: Column<WaitingOrder> = {
    id: 'broker',
    heading: terms.contract ? columns.firm : columns.broker,
    width: narrow || brokersOnly ? undefined : 4,
    cell: ({ broker }) => (broker === dealer ? <b className="own">{names.you}</b> : broker),
  }
  const position: Column<WaitingOrder> = {
    id: 'position',
    heading: columns.position,
    width: 3,
    cell: (order) => <span className="soft">{order.position}</span>,
  }
  if (brokersOnly) return [position, who]
  const figures: Column<WaitingOrder>[] = [
    {
      id: 'price',
      heading: columns.price,
      width: 4.4,
      right: true,
      cell: ({ price, qty }) => (qty === null ? NONE : <span className={side}>{shownPrice(terms, price)}</span>),
    },
    { id: 'qty', heading: columns.qty, right: true, cell: ({ qty }) => (qty === null ? NONE : count(qty)) },
  ]
  return narrow ? [position, who, ...figures] : [position, who, TIME, ...figures, ...(inAuction ? [WOULD_FILL] : [])]
}

interface OrderListProps {
  readonly side: Side
  readonly list: WaitingList | undefined
  readonly narrow?: boolean
}

/** One side's orders in matching order, with the dealer's own marked, and the one being explained. */
export function OrderList({ side, list: { rows, length } = NOBODY, narrow = false }: OrderListProps): ReactNode {
  const { dealer } = useMarket()
  const { terms, phase } = useQuoted()
  const [realFeed, brokersOnly] = [!useCan('full-book'), !useCan('exchange-records')]
  const inAuction = !realFeed && auctionIn(phase) !== null
  const focusedSerial = useOrderInquiry(({ explanation }) => explanation?.serial)
  const own = rows.filter(({ broker, serial }) => broker === dealer || serial === focusedSerial)
  const rank = ({ serial }: WaitingOrder): number => (serial === focusedSerial ? Number.MAX_SAFE_INTEGER : serial)
  const latest = [...own].sort((a, b) => rank(b) - rank(a)).slice(0, PINNED_ORDERS)
  const pinned = own.filter((order) => latest.includes(order))

  function look(order: WaitingOrder): RowLook {
    const above = pinned.indexOf(order)
    if (above < 0) return { className: order.broker === dealer ? 'marked' : undefined }
    return {
      className: 'marked pinned',
      pinned: true,
      style: { '--above': above, '--below': pinned.length - 1 - above } as CSSProperties,
    }
  }

  return (
    <DataTable
      id={`order-list-${side}`}
      label={waiting.side(side)}
      rows={rows}
      columns={useMemo(
        () => columnsFor(side, terms, dealer, narrow, inAuction, brokersOnly),
        [side, terms, dealer, narrow, inAuction, brokersOnly],
      )}
      rowKey={({ serial }) => serial}
      cellsRead={theRow}
      look={look}
      empty={useWhyEmpty(realFeed && length > 0 ? text.room.withheld : waiting.empty(side))}
      footer={rows.length > 0 && length > rows.length && waiting.more(length - rows.length)}
    />
  )
}
