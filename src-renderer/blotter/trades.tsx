import { type ReactNode, useMemo } from 'react'
import { consideration, formatMoney } from '#shared/market/money'
import type { Fill } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { grouped } from '#shared/text/numbers'
import { type Column, DataTable } from '../parts/data-table'
import { useTerminal } from '../store/terminal'
import { CODE, type Numbered, newestFirst, PRICE, QTY, SIDE, timeColumn } from './shared-columns'

const { blotter, columns, names } = text

const COLUMNS: readonly Column<Numbered<Fill>>[] = [
  timeColumn(({ at }) => at),
  { heading: columns.order, width: 4.5, cell: ({ order }) => order },
  CODE,
  SIDE,
  PRICE,
  QTY,
  {
    heading: columns.consideration,
    width: 11,
    right: true,
    cell: ({ price, qty }) => grouped(formatMoney(consideration(price, qty))),
  },
  { heading: blotter.counterparty, width: 8, cell: ({ counterparty }) => counterparty },
  { heading: columns.flag, cell: ({ flag }) => `${flag} ${names.tradeFlag[flag]}` },
]

export function Trades(): ReactNode {
  const fills = useTerminal(({ fills }) => fills)
  const rows = useMemo(() => newestFirst(fills), [fills])
  return (
    <DataTable
      label={blotter.trades}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ serial }) => serial}
      empty={blotter.noTrades}
    />
  )
}
