import { type ReactNode, useMemo } from 'react'
import { matchedAt } from '#shared/market/auction'
import type { Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { type Quoted, useMarket, useQuotedAmong } from '../../state/selectors'
import { select, useTerminal } from '../../state/terminal'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'
import { CoolingOffNote } from '../../widgets/cooling-off-note'
import { Change, NONE } from '../../widgets/figures'
import { shownPrice } from '../../widgets/shown-price'

const { columns, futures, quote } = text

function price(heading: string, of: (quoted: Quoted) => Price | null, className?: string): Column<Quoted> {
  function cell(quoted: Quoted): ReactNode {
    const value = of(quoted)
    return value === null ? NONE : <span className={className}>{priceFormat(quoted.terms)(value)}</span>
  }
  return { heading, right: true, width: 4.6, cell }
}

function best(side: Side, heading: string): Column<Quoted> {
  const cell = ({ terms, bid, ask, top }: Quoted): ReactNode =>
    top[side] === 0 ? NONE : <span className={side}>{shownPrice(terms, side === 'buy' ? bid : ask)}</span>
  return { heading, right: true, width: 4.6, cell }
}

function qty(heading: string, of: (quoted: Quoted) => number): Column<Quoted> {
  return { heading, right: true, width: 4.8, cell: (quoted) => (of(quoted) > 0 ? count(of(quoted)) : NONE) }
}

const COLUMNS: readonly Column<Quoted>[] = [
  {
    heading: futures.series,
    overflow: 'elides',
    sortBy: ({ code }) => code,
    cell: ({ code, terms }) => `${code} ${terms.name}`,
  },
  qty(futures.bidQty, ({ top }) => top.buy),
  best('buy', columns.bid),
  best('sell', columns.ask),
  qty(futures.askQty, ({ top }) => top.sell),
  price(futures.ep, ({ indicative }) => indicative?.price ?? null, 'own'),
  qty(columns.matched, ({ indicative }) => (indicative ? matchedAt(indicative) : 0)),
  price(futures.last, ({ last }) => last),
  {
    heading: columns.change,
    right: true,
    width: 5,
    cell: ({ indicative, last, terms }) => <Change price={indicative?.price ?? last} base={terms.previousClose} />,
  },
  price(quote.high, ({ high }) => high),
  price(quote.low, ({ low }) => low),
  qty(quote.volume, ({ volume }) => volume),
  { heading: columns.phase, width: 10.5, cell: ({ phase }) => text.names.phase[phase] },
]

export function PriceInformation(): ReactNode {
  const { instruments } = useMarket()
  const rows = useQuotedAmong(
    useMemo(() => instruments.flatMap(({ code, contract }) => (contract ? code : [])), [instruments]),
  )
  const selected = useTerminal(({ selected }) => selected)
  return (
    <>
      <DataTable
        label={futures.priceInformation}
        rows={rows}
        columns={COLUMNS}
        rowKey={({ code }) => code}
        look={({ code }) => ({ selected: code === selected })}
        onChoose={({ code }) => select(code)}
        empty={futures.noFutures}
      />
      {rows.map((quoted) => (
        <CoolingOffNote key={quoted.code} quoted={quoted} named />
      ))}
    </>
  )
}
