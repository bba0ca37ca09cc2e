import { type ReactNode, useCallback, useMemo } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { present } from '#shared/market/assert'
import { matchedAt } from '#shared/market/auction'
import type { Auction } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import { formatMinute, SECOND } from '#shared/market/time'
import type { Quote } from '#shared/protocol/views'
import { auctionIn } from '#shared/rules/permissions'
import { priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { shortCount } from '#shared/text/format/numbers'
import { type Quoted, quotedIn } from '../../state/selectors'
import { select, type TerminalState, useTerminal } from '../../state/terminal'
import { watchQuotes } from '../../state/watching'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'
import { Icon } from '../../ui/icon'
import { themeScale } from '../../ui/scale'
import { useSize } from '../../ui/use-size'
import { useThrottled } from '../../ui/use-throttled'
import { auctionColumns } from '../../widgets/auction-columns'
import { CoolingOffLeft, CoolingOffNote } from '../../widgets/cooling-off-note'
import { Change, changeText, NONE } from '../../widgets/figures'

const { columns, watchlist } = text
const LONG_LIST: number = 500
/** In rem: the room that the usual columns need, with a name. */
const USUAL_WIDTH: number = 25

/** The IEP while an auction collects orders, and otherwise the nominal price. */
function shownPrice({ phase, indicative, nominal }: Quote): Price | null {
  return auctionIn(phase) && auctionIn(phase) !== 'cas'
    ? (indicative?.price ?? null)
    : (nominal ?? indicative?.price ?? null)
}

/** The column holds IEVs while any auction is on. */
function shownQty({ indicative, volume }: Quote, auction: Auction | null): number {
  return auction ? (indicative ? matchedAt(indicative) : 0) : volume
}

/** A status to show instead of the change and the volume: called, suspended or not yet open. */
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

/**
 * A row holds only reference data. Its quote is looked up when it is drawn or sorted, because there may be 18,000 rows.
 */
function quoted({ code }: ReferenceData): Quoted {
  return quotedIn(useTerminal.getState(), code)
}

function quote({ code }: ReferenceData): Quote {
  return present(useTerminal.getState().quotes.get(code), 'its quote')
}

function columnsFor(auction: Auction | null): readonly Column<ReferenceData>[] {
  return [
    {
      id: 'code',
      heading: columns.code,
      overflow: 'elides',
      sortBy: ({ code }) => code,
      cell: ({ code, name }) => (
        <span title={name}>
          <span className="soft">{code}</span> {name}
        </span>
      ),
    },
    {
      id: 'price',
      heading: auction && auction !== 'cas' ? text.pricing.chosen(auction) : columns.nominal,
      width: 4.3,
      right: true,
      sortBy: (terms) => shownPrice(quote(terms)) ?? 0,
      cell: (terms) => priceCell(quoted(terms)),
    },
    {
      id: 'change',
      heading: columns.change,
      width: 4.9,
      right: true,
      sortBy: (terms) => (shownPrice(quote(terms)) ?? 0) / (terms.previousClose ?? Number.POSITIVE_INFINITY) || 1,
      cell: (terms) => stateOf(quoted(terms)) ?? <Change price={shownPrice(quote(terms))} base={terms.previousClose} />,
      text: (terms) => changeText({ price: shownPrice(quote(terms)), base: terms.previousClose }),
    },
    {
      id: 'volume',
      heading: auction ? columns.iev : text.quote.volume,
      width: 4.4,
      right: true,
      sortBy: (terms) => shownQty(quote(terms), auction),
      cell: (terms) => qtyCell(quoted(terms), shownQty(quote(terms), auction)),
    },
  ]
}

const AUCTION_COLUMNS = auctionColumns(quoted)

/** As many of the auction's columns as fit. The IEP and the IEV are shown already. */
function extraColumns(auction: Auction | null, width: number): Column<ReferenceData>[] {
  const { imbalance, move, cancel } = AUCTION_COLUMNS
  // Before the open, the move from the reference price is the change that is already shown.
  const wanted = auction === 'cas' ? [imbalance, move, cancel] : auction ? [imbalance, cancel] : []
  let room = width - USUAL_WIDTH
  return wanted.filter((column) => {
    room -= column.width ?? 0
    return room >= 0
  })
}

/** The headings are those of the chosen instrument's market. */
function auctionShown({ quotes, terms, selected }: TerminalState): Auction | null {
  for (const { code, phase } of quotes.values()) {
    const auction = auctionIn(phase)
    if (auction && terms.get(code)?.market === terms.get(selected)?.market) return auction
  }
  return null
}

function coolingOff({ quotes }: TerminalState): string[] {
  const codes: string[] = []
  for (const quote of quotes.values()) if (quote.coolingOff) codes.push(quote.code)
  return codes
}

export function Watchlist(): ReactNode {
  const { selected, terms, quotes } = useTerminal(
    useShallow(({ selected, terms, quotes }) => ({ selected, terms, quotes })),
  )
  // In a long list, work that scans every row is throttled to once a second.
  const settled = useThrottled(quotes, terms.size > LONG_LIST ? SECOND : 0)
  const { auction, cooling } = useMemo(() => {
    const state = { ...useTerminal.getState(), selected, quotes: settled }
    return { auction: auctionShown(state), cooling: coolingOff(state) }
  }, [selected, settled])
  const [measure, { width }] = useSize()
  return (
    <>
      <div ref={measure} />
      <DataTable
        id="watchlist"
        label={watchlist.title}
        rows={useMemo(() => [...terms.values()], [terms])}
        columns={useMemo(
          () => [...columnsFor(auction), ...extraColumns(auction, width / themeScale().rem)],
          [auction, width],
        )}
        cellsRead={quoted}
        sortedAsOf={settled}
        rowKey={({ code }) => code}
        look={useCallback(({ code }: ReferenceData) => ({ selected: code === selected }), [selected])}
        onChoose={({ code }) => select(code)}
        onDraw={watchQuotes}
      />
      {cooling.map((code) => (
        <CoolingOffNote key={code} quoted={quotedIn(useTerminal.getState(), code)} named />
      ))}
    </>
  )
}
