import {
  type ColumnDef,
  type Header,
  rowSortingFeature,
  type SortingState,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { type ReactNode, useMemo } from 'react'
import stringWidth from 'string-width'
import type { Column } from './column'
import { Icon } from './icon'

const [LETTER_REMS, PADDING_REMS] = [0.62, 0.7]

const features = tableFeatures({ rowSortingFeature })
type Features = typeof features

function definitionOf<Row extends object>({ heading, sortBy }: Column<Row>, index: number): ColumnDef<Features, Row> {
  return { id: String(index), header: heading, ...(sortBy && { accessorFn: sortBy }) }
}

/** The table keeps the order that was asked for. Its own row model would take too long over 18,000 live rows. */
export function sortedRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sorting: SortingState,
): readonly Row[] {
  return sorting.reduceRight((sorted, { id, desc }) => {
    const sortBy = columns[Number(id)]?.sortBy
    if (!sortBy) return sorted
    const keyed = sorted.map((row) => ({ row, key: sortBy(row) }))
    const less = desc ? 1 : -1
    return keyed.sort((a, b) => (a.key < b.key ? less : a.key > b.key ? -less : 0)).map(({ row }) => row)
  }, rows)
}

export function classOf<Row>({ right, overflow }: Column<Row>): string | undefined {
  return right ? 'right' : overflow
}

function widthOf<Row>({ width, fits }: Column<Row>, rows: readonly Row[]): number | undefined {
  if (!fits) return width
  const longest = [...new Set(rows.map(fits))].reduce((most, words) => Math.max(most, stringWidth(words)), 0)
  return Math.max(width ?? 0, longest * LETTER_REMS + PADDING_REMS)
}

interface HeadingProps<Row extends object> {
  readonly header: Header<Features, Row>
  readonly column: Column<Row>
  readonly width: number | undefined
}

function Heading<Row extends object>({ header, column, width }: HeadingProps<Row>): ReactNode {
  const rems = width && `${width}rem`
  const sorted = header.column.getIsSorted()
  const order = sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined
  return (
    <th className={classOf(column)} style={{ width: rems, minWidth: column.fits && rems }} aria-sort={order}>
      {header.column.getCanSort() ? (
        <button type="button" onClick={header.column.getToggleSortingHandler()}>
          {column.heading}
          {sorted && <Icon name={sorted === 'asc' ? 'up' : 'down'} />}
        </button>
      ) : (
        column.heading
      )}
    </th>
  )
}

/** A table's row of headings, and the order that clicks on them have asked for. */
export function useHeadings<Row extends object>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): { readonly headings: ReactNode; readonly sorting: SortingState } {
  const definitions = useMemo(() => columns.map(definitionOf), [columns])
  // The first row tells it whether a column starts by sorting upward, as words do.
  const sample = useMemo(() => rows.slice(0, 1), [rows])
  const table = useTable({ features, columns: definitions, data: sample, manualSorting: true })
  const widths = useMemo(() => columns.map((column) => widthOf(column, rows)), [columns, rows])
  const headings = table.getFlatHeaders().map((header, index) => {
    const column = columns[index]
    return column && <Heading key={header.id} header={header} column={column} width={widths[index]} />
  })
  return { headings, sorting: table.state.sorting }
}
