import {
  type ColumnDef,
  type ColumnFiltersState,
  columnFilteringFeature,
  columnOrderingFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  type ReactTable,
  rowSelectionFeature,
  rowSortingFeature,
  type SortingState,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { useEffect, useMemo, useRef, useState } from 'react'
import { cellText, filterOf } from './cell-text'
import type { Column } from './column'
import { MIN_COLUMN_PIXELS, storedLayout, storeLayout } from './table-layout'

const features = tableFeatures({
  columnFilteringFeature,
  columnOrderingFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  rowSelectionFeature,
  rowSortingFeature,
})

export type Features = typeof features
export type ColumnsById<Row> = ReadonlyMap<string, Column<Row>>

export interface TableModel<Row extends object> {
  readonly table: ReactTable<Features, Row>
  readonly byId: ColumnsById<Row>
  /** The visible columns, in the user's order. */
  readonly shown: readonly Column<Row>[]
}

function definitionOf<Row extends object>(column: Column<Row>): ColumnDef<Features, Row> {
  const { id, heading, sortBy } = column
  const accessorFn = sortBy ?? ((row: Row): string => cellText(column, row))
  return {
    id,
    header: heading,
    accessorFn,
    enableSorting: sortBy !== undefined,
    minSize: MIN_COLUMN_PIXELS,
    filterFn: (row, _, typed) => filterOf(String(typed))(cellText(column, row.original)),
  }
}

/** The library holds the filters and the sorting. Its row models are too slow for 18,000 rows that change each frame. */
export function arrangedRows<Row>(
  rows: readonly Row[],
  byId: ColumnsById<Row>,
  filters: ColumnFiltersState,
  sorting: SortingState,
): readonly Row[] {
  const filtered = filters.reduce((kept, { id, value }) => {
    const [column, passes] = [byId.get(id), filterOf(String(value))]
    return column ? kept.filter((row) => passes(cellText(column, row))) : kept
  }, rows)
  return sorting.reduceRight((sorted, { id, desc }) => {
    const sortBy = byId.get(id)?.sortBy
    if (!sortBy) return sorted
    const keyed = sorted.map((row) => ({ row, key: sortBy(row) }))
    const less = desc ? 1 : -1
    return keyed.sort((a, b) => (a.key < b.key ? less : a.key > b.key ? -less : 0)).map(({ row }) => row)
  }, filtered)
}

/** A table's columns, with the user's sorting, filters, widths, order and selection. */
export function useTableModel<Row extends object>(
  id: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): TableModel<Row> {
  const byId = useMemo(() => new Map(columns.map((column) => [column.id, column])), [columns])
  const definitions = useMemo(() => columns.map(definitionOf), [columns])
  // The library uses the first row to choose each column's first sort direction.
  const sample = useMemo(() => rows.slice(0, 1), [rows])
  const [initialState] = useState(() => storedLayout(id))
  const table = useTable({
    features,
    columns: definitions,
    data: sample,
    initialState,
    manualSorting: true,
    manualFiltering: true,
    columnResizeMode: 'onChange',
  })

  const { columnOrder, columnVisibility, columnSizing } = table.state
  const isMounted = useRef(false)
  useEffect(() => {
    if (isMounted.current) storeLayout(id, { columnOrder, columnVisibility, columnSizing })
    isMounted.current = true
  }, [id, columnOrder, columnVisibility, columnSizing])

  const visible = table.getVisibleLeafColumns()
  const shown = useMemo(() => visible.flatMap(({ id }) => byId.get(id) ?? []), [visible, byId])
  return { table, byId, shown }
}
