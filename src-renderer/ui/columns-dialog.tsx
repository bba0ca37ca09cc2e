import type { ReactNode, SyntheticEvent } from 'react'
import { createPortal } from 'react-dom'
import { text } from '#shared/text/catalogue'
import { Dialog } from './dialog'
import { Icon } from './icon'
import { CheckField } from './labelled'
import type { TableModel } from './use-table-model'

const { tables: words } = text

interface ColumnsDialogProps<Row extends object> {
  readonly label: string
  readonly model: TableModel<Row>
  onClose(): void
}

/** React passes a portal's events to the form or dialog that holds the table. */
function keepInside(event: SyntheticEvent): void {
  event.stopPropagation()
}

/** Shows, orders and filters a table's columns. Each change takes effect at once. */
export function ColumnsDialog<Row extends object>({
  label,
  model: { table, byId, shown },
  onClose,
}: ColumnsDialogProps<Row>): ReactNode {
  const columns = table.getAllLeafColumns()
  function move(from: number, to: number): void {
    const order = columns.map(({ id }) => id)
    order.splice(to, 0, ...order.splice(from, 1))
    table.setColumnOrder((others) => [...others.filter((id) => !byId.has(id)), ...order])
  }
  function reset(): void {
    table.resetColumnOrder(true)
    table.resetColumnVisibility(true)
    table.resetColumnSizing(true)
    table.resetColumnFilters(true)
  }
  const rows = columns.map((column, place) => {
    const name = byId.get(column.id)?.heading || words.unnamed(place + 1)
    const arrow = (direction: 'up' | 'down', to: number): ReactNode => (
      <button
        type="button"
        aria-label={words.move[direction](name)}
        disabled={!columns[to]}
        onClick={() => move(place, to)}
      >
        <Icon name={direction} />
      </button>
    )
    return (
      <li key={column.id}>
        <CheckField
          label={name}
          value={column.getIsVisible()}
          onChange={(visible) => (visible || shown.length > 1) && column.toggleVisibility(visible)}
        />
        <input
          aria-label={words.filterOf(name)}
          placeholder={words.filter}
          value={String(column.getFilterValue() ?? '')}
          onChange={({ target }) => column.setFilterValue(target.value || undefined)}
        />
        {arrow('up', place - 1)}
        {arrow('down', place + 1)}
      </li>
    )
  })
  return createPortal(
    // biome-ignore lint/a11y/noStaticElementInteractions: it only stops events
    <div onSubmit={keepInside} onKeyDown={keepInside} onContextMenu={keepInside}>
      <Dialog title={words.title(label)} className="columns-dialog" onClose={onClose}>
        <ul>{rows}</ul>
        <p className="soft">{words.filterHint}</p>
        <button type="button" onClick={reset}>
          {words.reset}
        </button>
      </Dialog>
    </div>,
    document.body,
  )
}
