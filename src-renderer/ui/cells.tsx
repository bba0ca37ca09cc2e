import { memo, type ReactNode } from 'react'
import { shallow } from 'zustand/shallow'
import type { Column } from './column'
import { classOf } from './table-headings'

interface CellsProps<Row> {
  readonly row: Row
  readonly columns: readonly Column<Row>[]
  /** If given, the cells render again only when one of its fields changes. */
  readonly read: object | undefined
}

function RowCells<Row>({ row, columns }: CellsProps<Row>): ReactNode {
  return columns.map((column) => (
    <td key={column.id} className={classOf(column)}>
      {column.cell(row)}
    </td>
  ))
}

function isUnchanged<Row>(was: CellsProps<Row>, now: CellsProps<Row>): boolean {
  return now.read !== undefined && was.columns === now.columns && shallow(was.read, now.read)
}

export const Cells = memo(RowCells, isUnchanged) as typeof RowCells

/** For a table whose cells read nothing but their row. */
export function theRow<Row>(row: Row): Row {
  return row
}
