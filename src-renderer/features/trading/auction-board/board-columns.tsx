import type { ReactNode } from 'react'
import { formatMinute } from '#shared/market/time'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import type { Column } from '../../../ui/column'
import { auctionColumns } from '../../../widgets/auction-columns'
import { NONE } from '../../../widgets/figures'
import { type Alert, type AlertedRow, attentionOf } from './board-alerts'

const { auctionBoard: words, columns } = text

function alertText(alert: Alert, { jump, unknown }: AlertedRow): string {
  if (alert === 'iep-jump') return words.jumped(jump > 0, Math.abs(jump).toFixed(1))
  return alert === 'large-share' && unknown > 0 ? words.mayBeLarge : words.alerts[alert]
}

function auctionNote({ isOn, times, quoted, buy, sell }: AlertedRow): string | false {
  if (quoted.lacks?.includes('phase')) return words.phaseUnknown
  if (quoted.phase === 'suspended') return text.names.phase.suspended
  if (!times) return words.noAuction
  return !isOn && buy + sell > 0 && words.waits(times.auction === 'cas', formatMinute(times.from))
}

function notesOf(row: AlertedRow): string[] {
  const parts = (['cannotSend', 'toSend', 'byHand', 'unknown', 'later'] as const).filter(
    (part) => row[part] > 0 && (row.isOn || part !== 'toSend'),
  )
  return [
    auctionNote(row) || [],
    row.isOn && row.buy > 0 && row.sell > 0 ? words.bothSides : [],
    ...parts.map((part) => (row.times ? words.parts[part] : words.open)(count(row[part]))),
  ].flat()
}

function attentionText(row: AlertedRow): string {
  const why = row.obstacle ? [text.refusal(row.obstacle, priceFormat(row.quoted.terms))] : []
  return [...row.alerts.map((alert) => alertText(alert, row)), ...notesOf(row), ...why].join(' · ')
}

function attentionCell(row: AlertedRow): ReactNode {
  return (
    <div className="attention" title={attentionText(row)}>
      {row.alerts.map((alert) => (
        <mark key={alert} className={alert}>
          {alertText(alert, row)}
        </mark>
      ))}
      <span className="soft">{[...(row.alerts.length > 0 ? [''] : []), ...notesOf(row)].join(' · ')}</span>
    </div>
  )
}

function qtyColumn(id: string, heading: string, qtyOf: (row: AlertedRow) => number, tone?: string): Column<AlertedRow> {
  const cell = (row: AlertedRow): ReactNode =>
    qtyOf(row) > 0 ? <span className={tone}>{count(qtyOf(row))}</span> : NONE
  return { id, heading, width: 4.6, right: true, sortBy: qtyOf, cell }
}

function shareCell({ share, unknown }: AlertedRow): ReactNode {
  if (share === null) return NONE
  // Rounded up, so that a share above the threshold never reads as equal to it.
  return `${unknown > 0 ? '≤ ' : ''}${Math.ceil(share)}%`
}

const market = auctionColumns<AlertedRow>(({ quoted }) => quoted)
const fills = qtyColumn('fills', words.fills, ({ fills }) => fills)

export const BOARD_COLUMNS: readonly Column<AlertedRow>[] = [
  {
    id: 'code',
    heading: columns.code,
    width: 3.8,
    sortBy: ({ code }) => code,
    cell: ({ code, quoted }) => (
      <span title={quoted.terms.name}>
        {code} <span className="stock-name soft">{quoted.terms.name}</span>
      </span>
    ),
    text: ({ code }) => code,
  },
  { id: 'attention', heading: words.attention, sortBy: attentionOf, cell: attentionCell, text: attentionText },
  market.iep,
  market.iev,
  market.imbalance,
  market.move,
  qtyColumn('buy', words.buy, ({ buy }) => buy, 'buy'),
  qtyColumn('sell', words.sell, ({ sell }) => sell, 'sell'),
  { id: 'share', heading: words.share, width: 3.8, right: true, sortBy: ({ share }) => share ?? -1, cell: shareCell },
  {
    ...fills,
    cell: (row) =>
      row.unknown > 0 && row.fills === 0 ? <span className="soft">{words.cannotTell}</span> : fills.cell(row),
  },
  qtyColumn('misses', words.misses, ({ misses }) => misses, 'bad'),
  qtyColumn('not-sent', words.notSent, ({ toSend, cannotSend, byHand }) => toSend + cannotSend + byHand),
  market.cancel,
]
