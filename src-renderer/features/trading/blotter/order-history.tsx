import { type ReactNode, useMemo } from 'react'
import type { OrderEvent } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { CODE, type Numbered, newestFirst, PRICE, QTY, SIDE, timeColumn } from '../../../widgets/shared-columns'

const { columns, futures } = text

const TONES: Readonly<Partial<Record<OrderEvent['what'], string>>> = {
  converted: 'warning',
  inactivated: 'warning',
  filled: 'good',
  rejected: 'bad',
}

const COLUMNS: readonly Column<Numbered<OrderEvent>>[] = [
  timeColumn(({ at }) => at),
  { id: 'order', heading: columns.order, width: 4.5, sortBy: ({ order }) => order, cell: ({ order }) => order },
  CODE,
  SIDE,
  PRICE,
  QTY,
  {
    id: 'event',
    heading: futures.event,
    cell: ({ what }) => <span className={TONES[what]}>{futures.events[what]}</span>,
  },
]

export function OrderHistory(): ReactNode {
  const events = useTerminal(({ orderEvents }) => orderEvents)
  const rows = useMemo(() => newestFirst(events), [events])
  return (
    <DataTable
      id="order-history"
      label={futures.orderHistory}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ serial }) => serial}
      empty={futures.noHistory}
    />
  )
}
