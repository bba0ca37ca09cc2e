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
import { Change, changeText, NONE } from '../../widgets/figures'
import { shownPrice } from '../../widgets/shown-price'

const { columns, futures, quote } = text

function price(id: string, heading: string, of: (quoted: Quoted) => Price | null, className?: string): Column<Quoted> {
  function cell(quoted: Quoted): ReactNode {
    const value = of(quoted)
    return value === null ? NONE : <span className={className}>{priceFormat(quoted.terms)(value)}</span>
  }
  return { id, heading, right: true, width: 4.6, cell }
}

function best(side: Side, heading: string): Column<Quoted> {
  const cell = ({ terms, bid, ask, top }: Quoted): ReactNode =>
    top[side] === 0 ? NONE : <span className={side}>{shownPrice(terms, side === 'buy' ? bid : ask)}</span>
  return { id: side, heading, right: true, width: 4.6, cell }
}

function qty(id: string, heading: string, of: (quoted: Quoted) => number): Column<Quoted> {
  return { id, heading, right: true, width: 4.8, cell: (quoted) => (of(quoted) > 0 ? count(of(quoted)) : NONE) }
}

const COLUMNS: readonly Column<Quoted>[] = [
  {
    id: 'series',
    heading: futures.series,
    overflow: 'elides',
    sortBy: ({ code }) => code,
    cell: ({ code, terms }) => `${code} ${terms.name}`,
  },
  qty('bid-qty', futures.bidQty, ({ top }) => top.buy),
  best('buy', columns.bid),
  best('sell', columns.ask),
  qty('ask-qty', futures.askQty, ({ top }) => top.sell),
  price('ep', futures.ep, ({ indicative }) => indicative?.price ?? null, 'own'),
  qty('matched', columns.matched, ({ indicative }) => (indicative ? matchedAt(indicative) : 0)),
  price('last', futures.last, ({ last }) => last),
  {
    id: 'change',
    heading: columns.change,
    right: true,
    width: 5,
    cell: ({ indicative, last, terms }) => <Change price={indicative?.price ?? last} base={terms.previousClose} />,
    text: ({ indicative, last, terms }) => changeText({ price: indicative?.price ?? last, base: terms.previousClose }),
  },
  price('high', quote.high, ({ high }) => high),
  price('low', quote.low, ({ low }) => low),
  qty('volume', quote.volume, ({ volume }) => volume),
  { id: 'phase', heading: columns.phase, width: 10.5, cell: ({ phase }) => text.names.phase[phase] },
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
        id="price-information"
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
