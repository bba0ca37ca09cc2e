import type { Header } from '@tanstack/react-table'
import { type MouseEvent, type ReactNode, useMemo } from 'react'
import stringWidth from 'string-width'
import { text } from '#shared/text/catalogue'
import type { Column } from './column'
import { Icon } from './icon'
import type { Features, TableModel } from './use-table-model'

const [LETTER_REMS, PADDING_REMS] = [0.62, 0.7]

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
  /** `width` is the default, in rem. `dragged` is the width that the user has set, in pixels. */
  readonly width: number | undefined
  readonly dragged: number | undefined
}

function Heading<Row extends object>({ header, column, width, dragged }: HeadingProps<Row>): ReactNode {
  const size = dragged ?? (width && `${width}rem`)
  const sorted = header.column.getIsSorted()
  const order = sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined
  function resize(event: MouseEvent<HTMLElement>): void {
    event.preventDefault()
    // The browser decided the column's width, so give that width to the library before the drag starts.
    const drawn = event.currentTarget.parentElement?.getBoundingClientRect().width ?? header.getSize()
    header.table.setColumnSizing((sizes) => ({ ...sizes, [header.column.id]: drawn }))
    header.getResizeHandler()(event)
  }
  return (
    <th
      className={classOf(column)}
      style={{ width: size, minWidth: dragged ?? (column.fits && size) }}
      aria-sort={order}
      data-filtered={header.column.getIsFiltered() || undefined}
    >
      {header.column.getCanSort() ? (
        <button type="button" onClick={header.column.getToggleSortingHandler()}>
          {column.heading}
          {sorted && <Icon name={sorted === 'asc' ? 'up' : 'down'} />}
        </button>
      ) : (
        column.heading
      )}
      <span className="column-edge" aria-hidden onMouseDown={resize} onDoubleClick={() => header.column.resetSize()} />
    </th>
  )
}

export function Headings<Row extends object>({
  model: { table, byId },
  rows,
}: {
  readonly model: TableModel<Row>
  readonly rows: readonly Row[]
}): ReactNode {
  const widths = useMemo(() => new Map([...byId].map(([id, column]) => [id, widthOf(column, rows)])), [byId, rows])
  return (
    <tr title={text.tables.hint}>
      {table.getFlatHeaders().map((header) => {
        const { id } = header.column
        const column = byId.get(id)
        return (
          column && (
            <Heading
              key={id}
              header={header}
              column={column}
              width={widths.get(id)}
              dragged={id in table.state.columnSizing ? header.column.getSize() : undefined}
            />
          )
        )
      })}
    </tr>
  )
}
