import { type ReactNode, useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { matchedAt } from '#shared/market/auction'
import type { Price } from '#shared/market/price'
import { formatMinute } from '#shared/market/time'
import { auctionIn } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { shortCount } from '#shared/text/numbers'
import { type Column, DataTable } from '../parts/data-table'
import { Change, NONE } from '../parts/figures'
import { type Quoted, quotedIn } from '../store/selectors'
import { select, useTerminal } from '../store/terminal'

const { columns, watchlist } = text

/** The IEP in an auction, the nominal price after one, and nothing before the first phase. */
function shownPrice({ phase, hours, indicative, nominal }: Quoted): Price | null {
  if (auctionIn(phase)) return indicative?.price ?? null
  return hours.current === 0 ? null : nominal
}

function shownQty({ phase, indicative, volume }: Quoted): number {
  return auctionIn(phase) ? (indicative ? matchedAt(indicative) : 0) : volume
}

function priceCell(quoted: Quoted): ReactNode {
  const price = shownPrice(quoted)
  if (price !== null) return priceFormat(quoted.terms)(price)
  const opening = quoted.hours.current === 0 ? quoted.hours.spans[1] : undefined
  if (opening) return <span className="soft overflowing">{watchlist.opens(formatMinute(opening.start))}</span>
  return auctionIn(quoted.phase) ? <span className="soft">{watchlist.noIep}</span> : NONE
}

function columnsFor(inAuction: boolean): readonly Column<Quoted>[] {
  return [
    {
      heading: columns.code,
      overflow: 'elides',
      sortBy: ({ code }) => code,
      cell: ({ code, terms }) => (
        <span title={terms.name}>
          <span className="soft">{code}</span> {terms.name}
        </span>
      ),
    },
    { heading: inAuction ? columns.iep : columns.nominal, width: 4.3, right: true, cell: priceCell },
    {
      heading: columns.change,
      width: 4.9,
      right: true,
      sortBy: (quoted) => (shownPrice(quoted) ?? 0) / (quoted.terms.previousClose ?? Number.POSITIVE_INFINITY) || 1,
      cell: (quoted) =>
        quoted.hours.current > 0 && <Change price={shownPrice(quoted)} base={quoted.terms.previousClose} />,
    },
    {
      heading: inAuction ? columns.iev : text.quote.volume,
      width: 4.4,
      right: true,
      sortBy: shownQty,
      cell: (quoted) => quoted.hours.current > 0 && (shownQty(quoted) > 0 ? shortCount(shownQty(quoted)) : NONE),
    },
  ]
}

export function Watchlist(): ReactNode {
  const fed = useTerminal(useShallow(({ terms, quotes, hours }) => ({ terms, quotes, hours })))
  const selected = useTerminal(({ selected }) => selected)
  const rows = useMemo(() => Array.from(fed.terms.keys(), (code) => quotedIn(fed, code)), [fed])
  const inAuction = rows.some(({ phase }) => auctionIn(phase))
  return (
    <DataTable
      label={watchlist.title}
      rows={rows}
      columns={useMemo(() => columnsFor(inAuction), [inAuction])}
      rowKey={({ code }) => code}
      look={({ code }) => ({ selected: code === selected })}
      onChoose={({ code }) => select(code)}
    />
  )
}
