import './data-table.css'
import {
  type ColumnDef,
  type Header,
  rowSortingFeature,
  type SortingState,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { type CSSProperties, Fragment, type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react'
import { present } from '#shared/market/assert'
import { Icon } from './icon'
import { Empty } from './panel'
import { useDrawnRows } from './use-drawn-rows'
import { useStillRows } from './use-still-rows'

const REST_MILLISECONDS: number = 50

const features = tableFeatures({ rowSortingFeature })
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
  /** It is drawn wherever the table is scrolled to. */
  readonly pinned?: boolean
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
  /** Where `sortBy` reads more than the row: the rows are sorted again whenever this is another. */
  readonly sortedAsOf?: unknown
  /** Told the keys of the rows that are drawn, when a long table comes to rest. */
  readonly onDraw?: (keys: readonly string[]) => void
}

function definitionOf<Row extends object>({ heading, sortBy }: Column<Row>, index: number): ColumnDef<Features, Row> {
  return { id: String(index), header: heading, ...(sortBy && { accessorFn: sortBy }) }
}

/** The table keeps the order that was asked for. Its own row model would take too long over 18,000 live rows. */
function sortedRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], sorting: SortingState): readonly Row[] {
  return sorting.reduceRight((sorted, { id, desc }) => {
    const sortBy = columns[Number(id)]?.sortBy
    if (!sortBy) return sorted
    const keyed = sorted.map((row) => ({ row, key: sortBy(row) }))
    const less = desc ? 1 : -1
    return keyed.sort((a, b) => (a.key < b.key ? less : a.key > b.key ? -less : 0)).map(({ row }) => row)
  }, rows)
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
  if (event.altKey || !(next instanceof HTMLElement && next.hasAttribute('tabindex'))) return
  event.preventDefault()
  next.focus()
  // Where rows are chosen, the choice follows the arrows. Elsewhere it waits for Enter.
  if (key === 'Enter' || next.hasAttribute('aria-current')) next.click()
}

function Gap({ pixels }: { readonly pixels: number }): ReactNode {
  return pixels >= 1 && <tr className="gap" aria-hidden style={{ height: pixels }} />
}

export function DataTable<Row extends object>(props: DataTableProps<Row>): ReactNode {
  const { label, rows: data, columns, rowKey, empty, footer, look, onChoose, sortedAsOf, onDraw } = props
  const definitions = useMemo(() => columns.map(definitionOf), [columns])
  // The first row tells it whether a column starts by sorting upward, as words do.
  const sample = useMemo(() => data.slice(0, 1), [data])
  const table = useTable({ features, columns: definitions, data: sample, manualSorting: true })
  const { sorting } = table.state
  const asOf = sorting.length > 0 && sortedAsOf
  // A row keeps its key, and `asOf` stands for whatever else `sortBy` reads.
  const live = useMemo(
    () => sortedRows(data, columns, sorting).map((row) => ({ key: String(rowKey(row)), row, gone: false })),
    [data, columns, sorting, asOf],
  )
  const { rows, hold, release } = useStillRows(live)
  const frame = useRef<HTMLDivElement>(null)
  const { kept, current } = useMemo(() => {
    const looks = look ? rows.flatMap(({ row }, index) => (look(row).selected || look(row).pinned ? index : [])) : []
    return {
      kept: looks,
      current: looks.map((index) => rows[index]).find((each) => each && look?.(each.row).selected)?.key,
    }
  }, [rows, look])
  const { drawn, rest, measure } = useDrawnRows(rows.length, frame, kept)
  useEffect(() => {
    if (current !== undefined && !frame.current?.matches(':hover'))
      frame.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' })
  }, [current])
  const keys = onDraw && rows.length > 0 ? drawn.map(({ index }) => rows[index]?.key).join('\n') : null
  useEffect(() => {
    const timer = keys === null ? undefined : setTimeout(() => onDraw?.(keys.split('\n')), REST_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [keys, onDraw])

  return (
    <div className="data-table" ref={frame} tabIndex={onChoose && rows.length > 0 ? undefined : 0}>
      <table aria-label={label} aria-rowcount={measure && rows.length + 1}>
        <thead>
          <tr>
            {table.getFlatHeaders().map((header, index) => {
              const column = columns[index]
              return column && <Heading key={header.id} header={header} column={column} />
            })}
          </tr>
        </thead>
        <tbody onPointerMove={hold} onPointerLeave={release}>
          {drawn.map(({ index, gap }, place) => {
            const { key, row, gone } = present(rows[index], 'a drawn row')
            const { className, style, selected } = look?.(row) ?? {}
            return (
              <Fragment key={key}>
                <Gap pixels={gap} />
                <tr
                  ref={measure}
                  data-index={index}
                  aria-rowindex={measure && index + 2}
                  className={gone ? 'gone' : className}
                  style={gone ? undefined : style}
                  aria-current={selected}
                  tabIndex={onChoose && (place === 0 || selected ? 0 : -1)}
                  onClick={onChoose && (() => onChoose(row))}
                  onKeyDown={onChoose && onRowKey}
                >
                  {columns.map((column) => (
                    <td key={column.heading} className={classOf(column)}>
                      {column.cell(row)}
                    </td>
                  ))}
                </tr>
              </Fragment>
            )
          })}
          <Gap pixels={rest} />
        </tbody>
      </table>
      {rows.length === 0 && empty && <Empty>{empty}</Empty>}
      {footer && <Empty>{footer}</Empty>}
    </div>
  )
}
