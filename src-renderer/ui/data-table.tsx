import { Cells } from './cells'
import './data-table.css'
import {
  type CSSProperties,
  Fragment,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { present } from '#shared/market/assert'
import { text } from '#shared/text/catalogue'
import type { Column } from './column'
import { ColumnsDialog } from './columns-dialog'
import { Empty } from './panel'
import { Headings } from './table-headings'
import { useDrawnRows } from './use-drawn-rows'
import { useRowKeys } from './use-row-keys'
import { useRowSelection } from './use-row-selection'
import { type StableRow, useStableRows } from './use-stable-rows'
import { arrangedRows, useTableModel } from './use-table-model'

const REST_MILLISECONDS: number = 50

export interface RowLook {
  readonly className?: string
  readonly style?: CSSProperties
  readonly selected?: boolean
  /** True if the row is always rendered, at any scroll position. */
  readonly pinned?: boolean
}

interface DataTableProps<Row> {
  /** The user's layout of the columns is stored under it, so it never changes. */
  readonly id: string
  readonly label: string
  readonly rows: readonly Row[]
  readonly columns: readonly Column<Row>[]
  readonly rowKey: (row: Row) => string | number
  readonly empty?: ReactNode
  readonly footer?: ReactNode
  readonly look?: (row: Row) => RowLook
  readonly onChoose?: (row: Row) => void
  /**
   * Everything that a row's cells read, other than through hooks. A busy table sets it so that unchanged rows do not
   * render again.
   */
  readonly cellsRead?: (row: Row) => object
  /** For a `sortBy` that reads more than the row: the rows are sorted again whenever this value changes. */
  readonly sortedAsOf?: unknown
  /** Called with the keys of the rendered rows, after a long table stops scrolling. */
  readonly onDraw?: (keys: readonly string[]) => void
  /** Called with the keys of the selected rows that the filters show, whenever they change. */
  readonly onSelect?: (keys: readonly string[]) => void
  /** For a table that sorts itself: its rows keep their order even while the pointer rests on them. */
  readonly holdsUnderPointer?: boolean
}

/** Shift+click would otherwise select the text between two rows. */
function keepTextUnselected({ shiftKey }: MouseEvent): void {
  if (shiftKey) getSelection()?.removeAllRanges()
}

/**
 * When the dock moves a panel, the browser scrolls it to the top without a scroll event, which leaves blank space. So
 * dispatch that event whenever a spacer row becomes visible.
 */
function reportWhenSeen(gap: HTMLElement | null): (() => void) | undefined {
  if (!gap) return
  const frame = gap.closest('.data-table')
  const observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && frame?.dispatchEvent(new Event('scroll')),
    { root: frame },
  )
  observer.observe(gap)
  return () => observer.disconnect()
}

function Gap({ pixels }: { readonly pixels: number }): ReactNode {
  return pixels >= 1 && <tr className="gap" ref={reportWhenSeen} aria-hidden style={{ height: pixels }} />
}

/** The indexes of the rows that are always rendered, and the key of the selected row. */
function rowsToKeep<Row>(
  rows: readonly StableRow<Row>[],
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
  const model = useTableModel(props.id, columns, data)
  const { table, byId, shown } = model
  const { sorting, columnFilters: filters } = table.state
  const [isArranging, setArranging] = useState(false)
  const asOf = sorting.length + filters.length > 0 && sortedAsOf
  // A row keeps its key, and `asOf` stands for whatever else `sortBy` reads.
  const live = useMemo(
    () => arrangedRows(data, byId, filters, sorting).map((row) => ({ key: String(rowKey(row)), row, gone: false })),
    [data, byId, filters, sorting, asOf],
  )
  const { rows, isHeld, hold, release } = useStableRows(live, props.holdsUnderPointer)
  const frame = useRef<HTMLDivElement>(null)
  const keyed = useRowKeys((index) => rows[index]?.key, rows.length, frame)
  const { kept, current } = useMemo(() => rowsToKeep(rows, look, keyed.focused), [rows, look, keyed.focused])
  const selection = useRowSelection(model, rows, frame, current)
  const { drawn, rest, measure } = useDrawnRows(rows, frame, kept)
  useEffect(() => {
    // Do not scroll while the pointer is moving over the rows.
    if (current !== undefined && !isHeld)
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
  const { onSelect } = props
  const selectedKeys = onSelect && live.flatMap(({ key }) => (selection.isSelected(key) ? key : [])).join('\n')
  useEffect(() => onSelect?.(selectedKeys ? selectedKeys.split('\n') : []), [selectedKeys, onSelect])

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it handles key events from the rows inside it
    <div
      onKeyDown={selection.onKeyDown}
      onContextMenu={(event) => {
        if (event.target instanceof HTMLInputElement) return
        event.preventDefault()
        setArranging(true)
      }}
      className={asOf ? 'data-table reordering' : 'data-table'}
      ref={frame}
      tabIndex={onChoose && rows.length > 0 ? undefined : 0}
    >
      <table aria-label={label} aria-rowcount={measure && rows.length + 1}>
        <thead>
          <Headings model={model} rows={data} />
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
                  aria-selected={selection.isSelected(key) || undefined}
                  onMouseDown={keepTextUnselected}
                  onClick={(event) => selection.onClick(event, index) || onChoose?.(row)}
                  onFocus={() => keyed.onFocus(key)}
                  onKeyDown={onChoose && ((event) => keyed.onKeyDown(event, index))}
                >
                  <Cells row={row} columns={shown} read={cellsRead?.(row)} />
                </tr>
              </Fragment>
            )
          })}
          <Gap pixels={rest} />
        </tbody>
      </table>
      {data.length === 0 && rows.length === 0 && empty && <Empty>{empty}</Empty>}
      {filters.some(({ id }) => byId.has(id)) && (
        <p className="table-filtered warning">
          {text.tables.filtered(live.length, data.length)}
          <button type="button" onClick={() => table.resetColumnFilters(true)}>
            {text.tables.showAll}
          </button>
        </p>
      )}
      {footer && <Empty>{footer}</Empty>}
      {isArranging && <ColumnsDialog label={label} model={model} onClose={() => setArranging(false)} />}
    </div>
  )
}
