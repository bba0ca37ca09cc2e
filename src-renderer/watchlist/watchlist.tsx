import { type ReactNode, useMemo } from 'react'
import { matchedAt } from '#shared/market/auction'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import { formatMinute } from '#shared/market/time'
import { auctionIn } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { shortCount } from '#shared/text/numbers'
import { type Column, DataTable } from '../parts/data-table'
import { Change, NONE } from '../parts/figures'
import { Icon } from '../parts/icon'
import { CoolingOffLeft, CoolingOffNote } from '../quote/cooling-off-note'
import { type Quoted, useAllQuoted } from '../store/selectors'
import { select, useTerminal } from '../store/terminal'

const { columns, watchlist } = text

/** The IEP while an auction collects orders, and otherwise the nominal price. */
function shownPrice({ phase, indicative, nominal }: Quoted): Price | null {
  return auctionIn(phase) && auctionIn(phase) !== 'cas'
    ? (indicative?.price ?? null)
    : (nominal ?? indicative?.price ?? null)
}

/** The column holds IEVs while any auction is on. */
function shownQty({ indicative, volume }: Quoted, auction: Auction | null): number {
  return auction ? (indicative ? matchedAt(indicative) : 0) : volume
}

/** What matters more than the change and the volume. */
function stateOf({ phase, hours, called, lacks }: Quoted): ReactNode {
  if (lacks?.includes('phase')) return undefined
  if (called) return <span className="bad overflowing">{watchlist.called}</span>
  if (phase === 'suspended') return <span className="bad overflowing">{text.names.phase[phase]}</span>
  const opening = hours.current === 0 ? hours.spans[1] : undefined
  return opening && <span className="soft overflowing">{watchlist.opens(formatMinute(opening.start))}</span>
}

function priceCell(quoted: Quoted): ReactNode {
  const price = shownPrice(quoted)
  if (price !== null) return priceFormat(quoted.terms)(price)
  const auction = auctionIn(quoted.phase)
  return auction && !quoted.lacks?.includes('statistics') ? (
    <span className="soft">{watchlist.noIep(text.pricing.chosen(auction))}</span>
  ) : (
    NONE
  )
}

function qtyCell(quoted: Quoted, qty: number): ReactNode {
  if (quoted.coolingOff) {
    return (
      <span className="warning" title={text.coolingOff.name}>
        <Icon name="pause" />
        <CoolingOffLeft {...quoted.coolingOff} />
      </span>
    )
  }
  return !stateOf(quoted) && (qty > 0 ? shortCount(qty) : NONE)
}

function columnsFor(auction: Auction | null): readonly Column<Quoted>[] {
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
    {
      heading: auction && auction !== 'cas' ? text.pricing.chosen(auction) : columns.nominal,
      width: 4.3,
      right: true,
      cell: priceCell,
    },
    {
      heading: columns.change,
      width: 4.9,
      right: true,
      sortBy: (quoted) => (shownPrice(quoted) ?? 0) / (quoted.terms.previousClose ?? Number.POSITIVE_INFINITY) || 1,
      cell: (quoted) => stateOf(quoted) ?? <Change price={shownPrice(quoted)} base={quoted.terms.previousClose} />,
    },
    {
      heading: auction ? columns.iev : text.quote.volume,
      width: 4.4,
      right: true,
      sortBy: (quoted) => shownQty(quoted, auction),
      cell: (quoted) => qtyCell(quoted, shownQty(quoted, auction)),
    },
  ]
}

export function Watchlist(): ReactNode {
  const selected = useTerminal(({ selected }) => selected)
  const rows = useAllQuoted()
  // The headings are those of the chosen instrument's market.
  const market = rows.find(({ code }) => code === selected)?.terms.market
  const auction = rows.map(({ phase, terms }) => terms.market === market && auctionIn(phase)).find(Boolean) || null
  return (
    <>
      <DataTable
        label={watchlist.title}
        rows={rows}
        columns={useMemo(() => columnsFor(auction), [auction])}
        rowKey={({ code }) => code}
        look={({ code }) => ({ selected: code === selected })}
        onChoose={({ code }) => select(code)}
      />
      {rows.map((quoted) => (
        <CoolingOffNote key={quoted.code} quoted={quoted} named />
      ))}
    </>
  )
}
