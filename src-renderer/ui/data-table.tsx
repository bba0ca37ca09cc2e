import { Cells } from './cells'
import type { Column } from './column'
import './data-table.css'
import { type CSSProperties, Fragment, type ReactNode, useEffect, useMemo, useRef } from 'react'
import { present } from '#shared/market/assert'
import { Empty } from './panel'
import { sortedRows, useHeadings } from './table-headings'
import { useDrawnRows } from './use-drawn-rows'
import { useRowKeys } from './use-row-keys'
import { type StillRow, useStillRows } from './use-still-rows'

const REST_MILLISECONDS: number = 50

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
  /** All that a row's cells read, other than through hooks. A busy table gives it, to spare the rows that are as they were. */
  readonly cellsRead?: (row: Row) => object
  /** Where `sortBy` reads more than the row: the rows are sorted again whenever this is another. */
  readonly sortedAsOf?: unknown
  /** Told the keys of the rows that are drawn, when a long table comes to rest. */
  readonly onDraw?: (keys: readonly string[]) => void
}

function Gap({ pixels }: { readonly pixels: number }): ReactNode {
  return pixels >= 1 && <tr className="gap" aria-hidden style={{ height: pixels }} />
}

/** The places of the rows that are always drawn, and the key of the chosen one. */
function rowsToKeep<Row>(
  rows: readonly StillRow<Row>[],
  look: DataTableProps<Row>['look'],
  focused: string | null,
): { readonly kept: readonly number[]; readonly current: string | undefined } {
  const kept: number[] = []
  let current: string | undefined
  for (const [index, { key, row }] of rows.entries()) {
    const { selected, pinned } = look?.(row) ?? {}
    if (selected) current ??= key
    if (selected || pinned || key === focused) kept.push(index)
  }
  return { kept, current }
}

export function DataTable<Row extends object>(props: DataTableProps<Row>): ReactNode {
  const { label, rows: data, columns, rowKey, empty, footer, look, onChoose, cellsRead, sortedAsOf, onDraw } = props
  const { headings, sorting } = useHeadings(columns, data)
  const asOf = sorting.length > 0 && sortedAsOf
  // A row keeps its key, and `asOf` stands for whatever else `sortBy` reads.
  const live = useMemo(
    () => sortedRows(data, columns, sorting).map((row) => ({ key: String(rowKey(row)), row, gone: false })),
    [data, columns, sorting, asOf],
  )
  const { rows, aimedAt, hold, release } = useStillRows(live)
  const frame = useRef<HTMLDivElement>(null)
  const keyed = useRowKeys((index) => rows[index]?.key, rows.length, frame)
  const { kept, current } = useMemo(() => rowsToKeep(rows, look, keyed.focused), [rows, look, keyed.focused])
  const { drawn, rest, measure } = useDrawnRows(rows, frame, kept)
  useEffect(() => {
    // Not from under a pointer that is aiming. One that is only parked there does not stand in the way.
    if (current !== undefined && !aimedAt)
      frame.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' })
  }, [current])
  useEffect(() => {
    if (sorting.length > 0) frame.current?.scrollTo({ top: 0 })
  }, [sorting])
  const keys = onDraw && rows.length > 0 ? drawn.map(({ index }) => rows[index]?.key).join('\n') : null
  useEffect(() => {
    const timer = keys === null ? undefined : setTimeout(() => onDraw?.(keys.split('\n')), REST_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [keys, onDraw])

  return (
    <div
      className={asOf ? 'data-table reshuffles' : 'data-table'}
      ref={frame}
      tabIndex={onChoose && rows.length > 0 ? undefined : 0}
    >
      <table aria-label={label} aria-rowcount={measure && rows.length + 1}>
        <thead>
          <tr>{headings}</tr>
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
                  onFocus={() => keyed.onFocus(key)}
                  onKeyDown={onChoose && ((event) => keyed.onKeyDown(event, index))}
                >
                  <Cells row={row} columns={columns} read={cellsRead?.(row)} />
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
