import type { ReactNode } from 'react'
import { imbalanceAt, matchedAt } from '#shared/market/auction'
import type { Price } from '#shared/market/price'
import { formatCountdown, NEVER, type Time } from '#shared/market/time'
import { comingAuction } from '#shared/rules/auction-times'
import { auctionIn } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { shortCount } from '#shared/text/format/numbers'
import type { Quoted } from '../state/selectors'
import { useTerminal } from '../state/terminal'
import { useNow } from '../state/use-now'
import type { Column } from '../ui/column'
import { Change, changeText, NONE } from './figures'

const { auctionBoard: words, columns } = text

/** The IEP with its totals, while an auction is on. */
function indicativeOf({ phase, indicative }: Quoted): Quoted['indicative'] {
  return auctionIn(phase) ? indicative : null
}

function moveOf(quoted: Quoted): { readonly price: Price | null; readonly base: Price | null } {
  const base = auctionIn(quoted.phase) === 'cas' ? quoted.reference : quoted.terms.previousClose
  return { price: indicativeOf(quoted)?.price ?? null, base }
}

/** Positive for a surplus of buyers. Null if it is not known. */
function surplusOf(quoted: Quoted): number | null {
  const indicative = indicativeOf(quoted)
  return indicative && !quoted.lacks?.includes('imbalance') ? indicative.buy - indicative.sell : null
}

function imbalanceCell(quoted: Quoted): ReactNode {
  const indicative = indicativeOf(quoted)
  if (!indicative || surplusOf(quoted) === null) return NONE
  const { side, qty } = imbalanceAt(indicative)
  return side ? <span className={side}>{`${text.names.side[side]} ${shortCount(qty)}`}</span> : text.quote.balanced
}

/** Null once cancelling has stopped, and undefined if no auction is known to come. */
function cancelUntilOf({ hours, phase, lacks }: Quoted): Time | null | undefined {
  return lacks?.includes('phase') || phase === 'suspended' ? undefined : comingAuction(hours)?.cancelUntil
}

function cancelText(until: Time | null | undefined, now: Time): string {
  return until === undefined ? text.names.none : until === null ? words.stopped : formatCountdown(until - now)
}

function CancelCountdown({ until }: { readonly until: Time }): ReactNode {
  return cancelText(until, useNow())
}

type AuctionColumn = 'iep' | 'iev' | 'imbalance' | 'move' | 'cancel'

/** An auction's market figures, for any table whose rows are instruments. */
export function auctionColumns<Row>(quotedOf: (row: Row) => Quoted): Readonly<Record<AuctionColumn, Column<Row>>> {
  const indicative = (row: Row): Quoted['indicative'] => indicativeOf(quotedOf(row))
  const iev = (row: Row): number => {
    const candidate = indicative(row)
    return candidate ? matchedAt(candidate) : 0
  }
  return {
    iep: {
      id: 'iep',
      heading: columns.iep,
      width: 4.2,
      right: true,
      sortBy: (row) => indicative(row)?.price ?? 0,
      cell(row) {
        const candidate = indicative(row)
        return candidate ? priceFormat(quotedOf(row).terms)(candidate.price) : NONE
      },
    },
    iev: {
      id: 'iev',
      heading: columns.iev,
      width: 3.8,
      right: true,
      sortBy: iev,
      cell: (row) => (iev(row) > 0 ? shortCount(iev(row)) : NONE),
    },
    imbalance: {
      id: 'imbalance',
      heading: columns.imbalance,
      width: 5.8,
      right: true,
      sortBy: (row) => surplusOf(quotedOf(row)) ?? 0,
      cell: (row) => imbalanceCell(quotedOf(row)),
    },
    move: {
      id: 'move',
      heading: words.move,
      width: 4.9,
      right: true,
      sortBy(row) {
        const { price, base } = moveOf(quotedOf(row))
        return price === null || base === null ? 1 : price / base
      },
      cell: (row) => <Change {...moveOf(quotedOf(row))} />,
      text: (row) => changeText(moveOf(quotedOf(row))),
    },
    cancel: {
      id: 'cancel-time',
      heading: words.cancelTime,
      width: 5,
      right: true,
      sortBy(row) {
        const until = cancelUntilOf(quotedOf(row))
        return until === undefined ? NEVER : (until ?? 0)
      },
      cell(row) {
        const until = cancelUntilOf(quotedOf(row))
        if (until === null) return <span className="warning">{words.stopped}</span>
        return until === undefined ? NONE : <CancelCountdown until={until} />
      },
      text: (row) => cancelText(cancelUntilOf(quotedOf(row)), useTerminal.getState().clock.now),
    },
  }
}
