import { type ReactNode, useDeferredValue, useMemo } from 'react'
import { formatPrice } from '#shared/market/price'
import { formatCountdown, formatSecond, MINUTE, SECOND } from '#shared/market/time'
import { VERDICTS, type Verdict } from '#shared/protocol/order-review'
import { SHEET_FORMATS } from '#shared/protocol/replay-requests'
import { filteredRows, type ReviewSummary, type TriageRow } from '#shared/protocol/review'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { reasonOf } from '#shared/text/review-text'
import { LANGUAGE } from '../../../state/appearance'
import { shownIndex, useReview } from '../../../state/review-store'
import { saveFile } from '../../../state/send-file'
import { theRow } from '../../../ui/cells'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'

const { reviewScreen: words, review, columns, names } = text

export const VERDICT_TONES: Readonly<Record<Verdict, string>> = {
  suspect: 'bad',
  unknown: 'warning',
  explained: 'ink',
  filled: 'good',
}

/** Longer ids and accounts are cut, and shown whole beside the table. */
const MAX_LETTERS: number = 18
const LETTER_REMS: number = 0.62

function widthOf(rows: readonly TriageRow[], cell: (row: TriageRow) => string | null): number {
  const longest = rows.reduce((most, row) => Math.max(most, cell(row)?.length ?? 0), 5)
  return Math.min(MAX_LETTERS, longest) * LETTER_REMS + 1
}

function cut(words: string | null): string {
  return words !== null && words.length > MAX_LETTERS ? `${words.slice(0, MAX_LETTERS - 1)}…` : (words ?? '')
}

function columnsFor(rows: readonly TriageRow[]): Column<TriageRow>[] {
  const figure = (
    id: string,
    heading: string,
    value: (row: TriageRow) => number | null,
    shown: (value: number) => string,
  ): Column<TriageRow> => ({
    id,
    heading,
    right: true,
    width: 3.8,
    cell: (row) => (value(row) === null ? names.none : shown(value(row) ?? 0)),
    sortBy: (row) => value(row) ?? -1,
  })
  const all: (Column<TriageRow> | false)[] = [
    {
      id: 'verdict',
      heading: review.headings.verdict,
      width: 5.8,
      cell: ({ verdict, reason }) => (
        <span className={reason === 'sent-late' ? 'warning' : VERDICT_TONES[verdict]}>{review.verdicts[verdict]}</span>
      ),
      sortBy: ({ verdict }) => String(VERDICTS.indexOf(verdict)),
    },
    { id: 'why', heading: columns.why, cell: (row) => reasonOf(row, text), sortBy: (row) => reasonOf(row, text) },
    {
      id: 'order',
      heading: columns.order,
      width: widthOf(rows, ({ id }) => id),
      cell: ({ id }) => cut(id),
      sortBy: ({ id }) => id,
    },
    rows.some(({ account }) => account) && {
      id: 'account',
      heading: review.headings.account,
      width: widthOf(rows, ({ account }) => account),
      cell: ({ account }) => cut(account),
      sortBy: ({ account }) => account ?? '',
    },
    rows.some(({ date }) => date !== rows[0]?.date) && {
      id: 'date',
      heading: columns.date,
      width: 6.4,
      cell: ({ date }) => date,
      sortBy: ({ date }) => date,
    },
    {
      id: 'time',
      heading: columns.time,
      width: 5,
      cell: ({ at }) => <time>{at === null ? names.none : formatSecond(at)}</time>,
      sortBy: ({ at }) => at ?? -1,
    },
    { id: 'code', heading: columns.code, width: 3.8, cell: ({ code }) => cut(code), sortBy: ({ code }) => code },
    {
      id: 'side',
      heading: columns.side,
      width: 3,
      cell: ({ side }) => <span className={side}>{names.side[side]}</span>,
      sortBy: ({ side }) => side,
    },
    {
      ...figure('price', columns.price, ({ price }) => price, String),
      cell: ({ price, type }) =>
        price !== null ? formatPrice(price) : type === 'at-auction' ? names.atAuction : names.none,
    },
    figure('qty', columns.qty, ({ qty }) => qty, count),
    figure('filled', columns.filled, ({ filled }) => filled, count),
    rows.some(({ delay }) => delay !== null) &&
      figure(
        'delay',
        review.headings.delay,
        ({ delay }) => delay,
        (delay) => (delay < MINUTE ? review.duration(delay / SECOND) : formatCountdown(delay)),
      ),
    {
      id: 'certainty',
      heading: review.headings.certainty,
      width: 4.6,
      cell: ({ certainty }) => <span className="soft">{review.certainties[certainty]}</span>,
      sortBy: ({ certainty }) => certainty,
    },
  ]
  return all.filter((column) => column !== false)
}

function VerdictFilter({ summary }: { readonly summary: ReviewSummary }): ReactNode {
  const chosen = useReview(({ verdict }) => verdict)
  return [undefined, ...VERDICTS].map((verdict) => (
    <button
      key={verdict ?? ''}
      type="button"
      aria-pressed={verdict === chosen}
      onClick={() => useReview.setState({ verdict })}
    >
      <span className={verdict && VERDICT_TONES[verdict]}>{verdict ? review.verdicts[verdict] : words.all}</span>{' '}
      {count(verdict ? summary.verdicts[verdict] : summary.orders)}
    </button>
  ))
}

/** Every order of the log, the cases to escalate first. */
export function TriageTable({ summary }: { readonly summary: ReviewSummary }): ReactNode {
  const { rows: all, verdict, words: typed } = useReview()
  const chosen = useReview(shownIndex)
  const sought = useDeferredValue(typed)
  const rows = useMemo(() => filteredRows(all, { verdict, words: sought }), [all, verdict, sought])
  const tableColumns = useMemo(() => columnsFor(all), [all])
  const look = useMemo(() => (row: TriageRow) => ({ selected: row.index === chosen }), [chosen])
  return (
    <section className="triage" aria-label={words.orders}>
      <div className="toolbar">
        <VerdictFilter summary={summary} />
        <input
          type="search"
          maxLength={255}
          aria-label={words.find}
          placeholder={words.find}
          value={typed}
          onChange={({ target }) => useReview.setState({ words: target.value })}
        />
        {SHEET_FORMATS.map((format) => (
          <button
            key={format}
            type="button"
            title={words.exportHint(rows.length)}
            disabled={rows.length === 0}
            onClick={() =>
              saveFile({
                do: 'review-sheet',
                revision: summary.revision,
                format,
                language: LANGUAGE,
                verdict,
                words: sought,
              })
            }
          >
            {words.exportAs[format]}
          </button>
        ))}
      </div>
      <DataTable
        id="triage"
        label={words.orders}
        rows={rows}
        columns={tableColumns}
        rowKey={({ index }) => index}
        cellsRead={theRow}
        look={look}
        empty={words.noneFound}
        onChoose={({ index }) => useReview.setState({ chosen: index })}
      />
    </section>
  )
}
