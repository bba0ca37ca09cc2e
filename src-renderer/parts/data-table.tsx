import './data-table.css'
import {
  type ColumnDef,
  createSortedRowModel,
  type Header,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type UIEvent,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { Icon } from './icon'
import { Empty } from './panel'
import { useStillRows } from './use-still-rows'

/** A long table is drawn in batches, as it is scrolled. */
const BATCH_ROWS: number = 500

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() })
type Features = typeof features

export interface Column<Row> {
  readonly heading: string
  readonly cell: (row: Row) => ReactNode
  /** In rem, and the least it gets: a figure is never cut short. Columns without one share what is left. */
  readonly width?: number
  readonly right?: boolean
  /** What words do when they run out of room. */
  readonly overflow?: 'wraps' | 'elides'
  readonly sortBy?: (row: Row) => string | number
}

export interface RowLook {
  readonly className?: string
  readonly style?: CSSProperties
  readonly selected?: boolean
}

interface DataTableProps<Row> {
  readonly label: string
  readonly rows: readonly Row[]
  readonly columns: readonly Column<Row>[]
  readonly rowKey: (row: Row) => string | number
  readonly empty?: ReactNode
  readonly footer?: ReactNode
  readonly look?: (row: Row) => RowLook
  readonly onChoose?: (row: Row) => void
}

function definitionOf<Row extends object>({ heading, sortBy }: Column<Row>, index: number): ColumnDef<Features, Row> {
  const definition = { id: String(index), header: heading }
  if (!sortBy) return definition
  return {
    ...definition,
    accessorFn: sortBy,
    sortFn: (a, b) => Number(sortBy(a.original) > sortBy(b.original)) - Number(sortBy(a.original) < sortBy(b.original)),
  }
}

function classOf<Row>({ right, overflow }: Column<Row>): string | undefined {
  return right ? 'right' : overflow
}

interface HeadingProps<Row extends object> {
  readonly header: Header<Features, Row>
  readonly column: Column<Row>
}

function Heading<Row extends object>({ header, column }: HeadingProps<Row>): ReactNode {
  const sorted = header.column.getIsSorted()
  const order = sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined
  return (
    <th className={classOf(column)} style={{ width: column.width && `${column.width}rem` }} aria-sort={order}>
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

function onRowKey(event: KeyboardEvent<HTMLElement>): void {
  const { currentTarget: row, key } = event
  if (event.target !== row) return
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling, Enter: row }[key]
  if (event.altKey || !(next instanceof HTMLElement)) return
  event.preventDefault()
  next.focus()
  // Where rows are chosen, the choice follows the arrows. Elsewhere it waits for Enter.
  if (key === 'Enter' || next.hasAttribute('aria-current')) next.click()
}

export function DataTable<Row extends object>(props: DataTableProps<Row>): ReactNode {
  const { label, rows: data, columns, rowKey, empty, footer, look, onChoose } = props
  const definitions = useMemo(() => columns.map(definitionOf), [columns])
  const table = useTable({
    features,
    columns: definitions,
    data: data as Row[],
    getRowId: (row) => String(rowKey(row)),
  })
  const sorted = table.getRowModel().rows
  const [drawn, setDrawn] = useState(BATCH_ROWS)
  const live = useMemo(
    () => sorted.slice(0, drawn).map(({ id, original }) => ({ key: id, row: original, gone: false })),
    [sorted, drawn],
  )
  const { rows, hold, release } = useStillRows(live)
  const frame = useRef<HTMLDivElement>(null)
  const current = look && rows.find(({ row }) => look(row).selected)?.key
  useEffect(() => {
    if (current !== undefined && !frame.current?.matches(':hover'))
      frame.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' })
  }, [current])

  function drawMore({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent): void {
    if (drawn < sorted.length && scrollTop + 2 * clientHeight >= scrollHeight) setDrawn(drawn + BATCH_ROWS)
  }

  return (
    <div className="data-table" ref={frame} onScroll={drawMore} tabIndex={onChoose && rows.length > 0 ? undefined : 0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {table.getFlatHeaders().map((header, index) => {
              const column = columns[index]
              return column && <Heading key={header.id} header={header} column={column} />
            })}
          </tr>
        </thead>
        <tbody onPointerMove={hold} onPointerLeave={release}>
          {rows.map(({ key, row, gone }, index) => {
            const { className, style, selected } = look?.(row) ?? {}
            return (
              <tr
                key={key}
                className={gone ? 'gone' : className}
                style={gone ? undefined : style}
                aria-current={selected}
                tabIndex={onChoose && (index === 0 || selected ? 0 : -1)}
                onClick={onChoose && (() => onChoose(row))}
                onKeyDown={onChoose && onRowKey}
              >
                {columns.map((column) => (
                  <td key={column.heading} className={classOf(column)}>
                    {column.cell(row)}
                  </td>
                ))}
              </tr>
            )
          })}
        </tbody>
      </table>
      {rows.length === 0 && empty && <Empty>{empty}</Empty>}
      {footer && <Empty>{footer}</Empty>}
    </div>
  )
}
