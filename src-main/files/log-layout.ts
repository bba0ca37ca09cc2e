import type { LogColumn } from '#shared/protocol/order-log'
import { looksLikeOrder } from './order-sheet'
import { LOG_HEADINGS } from './order-words'
import { checkColumns, columnsIn, findLayout, type Layout } from './sheet-layout'
import { parseSheetTime } from './sheet-time'
import type { Row, Table } from './table-file'

const REQUIRED: readonly LogColumn[] = ['time', 'code', 'side', 'qty']
const TITLE_ROWS: number = 50

/** What a person says that each column means. */
export type Mapping = readonly (LogColumn | null)[]

function width({ cells }: Row): number {
  return cells.filter(Boolean).length
}

/** Headings hold no time and no side, and an order has both. */
function isRecord(row: Row): boolean {
  return looksLikeOrder(row) || (width(row) >= 3 && row.cells.some((cell) => parseSheetTime(cell) !== null))
}

/** A, B and so on, as a spreadsheet names them. */
function letterOf(place: number): string {
  return (place < 26 ? '' : letterOf(Math.floor(place / 26) - 1)) + String.fromCharCode(65 + (place % 26))
}

/** The best guess at a table whose headings may mean nothing to the reader, or be missing. */
export function likelyLayout({ rows }: Table): Layout<LogColumn> {
  const top = rows.slice(0, TITLE_ROWS)
  const known = ({ cells }: Row): number => columnsIn(cells, LOG_HEADINGS).filter(Boolean).length
  const [best] = [...top].sort((a, b) => known(b) - known(a))
  const first = top.findIndex(isRecord)
  const above = top[first - 1]
  // A row with fewer cells than half of the first order's is a title.
  const unknown = above && top[first] && 2 * width(above) > width(top[first]) ? above : first < 0 ? top[0] : undefined
  const heading = best && known(best) >= REQUIRED.length - 1 && !isRecord(best) ? best : unknown
  const start = heading ? rows.indexOf(heading) + 1 : Math.max(0, first)
  const widest = Math.max(0, ...top.slice(start).map(({ cells }) => cells.length))
  const headings = heading?.cells ?? Array.from({ length: widest }, (_, place) => letterOf(place))
  const columns = heading ? columnsIn(headings, LOG_HEADINGS) : headings.map(() => null)
  return {
    columns,
    headings,
    headingLine: heading?.line ?? null,
    above: rows.slice(0, heading ? start - 1 : start),
    body: rows.slice(start),
  }
}

export function logLayout(table: Table, mapping?: Mapping): Layout<LogColumn> {
  if (!mapping) {
    const layout = findLayout(table, LOG_HEADINGS, REQUIRED)
    if (!layout) throw table.fault(null, { cause: 'no-headings', needed: REQUIRED })
    return layout
  }
  const layout = likelyLayout(table)
  const columns = layout.headings.map((_, place) => mapping[place] ?? null)
  const problem = checkColumns(columns, REQUIRED)
  if (problem) throw table.fault(layout.headingLine, problem)
  return { ...layout, columns }
}
