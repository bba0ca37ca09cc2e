import { type ReactNode, useMemo } from 'react'
import type { Fill } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useTerminal } from '../../state/terminal'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'
import {
  ACCOUNT,
  CODE,
  DEAL_SOURCE,
  isFuture,
  type Numbered,
  newestFirst,
  PRICE,
  QTY,
  SIDE,
  timeColumn,
  valueColumn,
} from '../../widgets/shared-columns'

const { futures } = text

type Cleared = Fill & { readonly position: number }

const COLUMNS: readonly Column<Numbered<Cleared>>[] = [
  { id: 'trade-number', heading: futures.tradeNumber, width: 4, cell: ({ serial }) => serial + 1 },
  timeColumn(({ at }) => at),
  ACCOUNT,
  CODE,
  SIDE,
  PRICE,
  QTY,
  valueColumn(futures.value),
  {
    id: 'net-position',
    heading: futures.netPosition,
    width: 7.5,
    right: true,
    cell: ({ position }) => count(position),
  },
  DEAL_SOURCE,
]

/** Each futures trade, with the net position in its series after that trade. */
function cleared(fills: readonly Fill[]): Cleared[] {
  const positions = new Map<string, number>()
  return fills.filter(isFuture).map((fill) => {
    const position = (positions.get(fill.code) ?? 0) + (fill.side === 'buy' ? fill.qty : -fill.qty)
    positions.set(fill.code, position)
    return { ...fill, position }
  })
}

export function ClearingTrades(): ReactNode {
  const fills = useTerminal(({ fills }) => fills)
  const rows = useMemo(() => newestFirst(cleared(fills)), [fills])
  return (
    <DataTable
      id="clearing-trades"
      label={futures.clearingTrades}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ serial }) => serial}
      empty={futures.noClearing}
    />
  )
}
