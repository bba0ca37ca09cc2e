import { headingKey, type Row, type Table } from '../tables/table-file'
import { BROKER_LAYOUTS, type BrokerLayout, type TradesSection } from './broker-layouts'
import { columnsOf, matchesLayout } from './log-headings'

/** The trades of a statement, as one table under one row of headings. */
export interface Statement {
  readonly broker: BrokerLayout
  readonly heading: Row
  readonly trades: readonly Row[]
}

/** Each asset class has its own heading row, so its cells are rearranged to match the first heading row. */
function dataRows(rows: readonly Row[], first: Row, broker: BrokerLayout, { marker }: TradesSection): Row[] {
  let places: readonly number[] | null = null
  return rows.flatMap((row) => {
    const { line, cells } = row
    if (cells[marker]?.toLowerCase() === 'data')
      return { line, cells: places ? places.map((place) => cells[place] ?? '') : cells }
    if (row !== first && matchesLayout(cells, broker))
      places = first.cells.map((heading, place) => (cells[place] === heading ? place : cells.indexOf(heading)))
    return []
  })
}

/** An order row is the sum of the execution rows below it. Use the executions if there are any. */
function executionsIn(rows: readonly Row[], heading: Row, { detail }: TradesSection): readonly Row[] {
  const place = heading.cells.findIndex((cell) => headingKey(cell) === detail?.heading)
  if (!detail || place < 0) return rows
  const kind = (row: Row | undefined): string | undefined => row?.cells[place]?.toLowerCase()
  return rows.filter(
    (row, index) =>
      kind(row) === detail.execution || (kind(row) === detail.order && kind(rows[index + 1]) !== detail.execution),
  )
}

/** Rows with no symbol belong to the one above. If they add up to it they are its parts, and replace it. */
function withSymbols(rows: readonly Row[], code: number, qty: number): Row[] {
  const size = ({ cells }: Row): number => Number(cells[qty]?.replaceAll(',', ''))
  const groups: [Row, ...Row[]][] = []
  for (const row of rows) {
    const group = groups.at(-1)
    if (group && row.cells[code] === '') group.push(row)
    else groups.push([row])
  }
  return groups.flatMap(([head, ...rest]) => {
    const parts = rest.map(({ line, cells }) => ({
      line,
      cells: cells.map((cell, place) => cell || (head.cells[place] ?? '')),
    }))
    return parts.length > 0 && parts.reduce((sum, row) => sum + size(row), 0) === size(head) ? parts : [head, ...parts]
  })
}

/** Null unless the table is a statement in one of the known layouts. */
export function statementIn({ rows }: Table): Statement | null {
  for (const broker of BROKER_LAYOUTS) {
    const { section } = broker
    if (!section) continue
    const names = new Set(section.names.split(' '))
    const inSection = rows.filter(({ cells }) => names.has(cells[0]?.toLowerCase() ?? ''))
    const first = inSection.find(({ cells }) => matchesLayout(cells, broker))
    if (!first) continue
    // Drop the cells that name the section and the kind of row.
    const own = ({ line, cells }: Row): Row => ({ line, cells: cells.slice(section.marker + 1) })
    const heading = own(first)
    const columns = columnsOf(heading.cells, [], broker)
    const executions = executionsIn(dataRows(inSection, first, broker, section).map(own), heading, section)
    return { broker, heading, trades: withSymbols(executions, columns.indexOf('code'), columns.indexOf('fillQty')) }
  }
  return null
}
