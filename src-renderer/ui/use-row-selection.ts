import { type KeyboardEvent, type MouseEvent, type RefObject, useEffect, useRef } from 'react'
import { cellText, pastedRows } from './cell-text'
import type { StableRow } from './use-stable-rows'
import type { TableModel } from './use-table-model'

interface RowSelection {
  isSelected(key: string): boolean
  /** True if the click changed the selection, and so must not also choose the row. */
  onClick(event: MouseEvent, index: number): boolean
  onKeyDown(event: KeyboardEvent): void
}

/**
 * Ctrl or Shift and a click select rows, Ctrl+A selects all, and Ctrl+C copies them.
 * A selection starts with the `current` row if it was clicked here. Chosen elsewhere, it may be out of sight.
 */
export function useRowSelection<Row extends object>(
  { table, shown }: TableModel<Row>,
  rows: readonly StableRow<Row>[],
  frame: RefObject<HTMLElement | null>,
  current: string | undefined,
): RowSelection {
  const { rowSelection } = table.state
  const anchor = useRef<string | undefined>(undefined)
  const isSelected = (key: string): boolean => Object.hasOwn(rowSelection, key)
  const select = (chosen: readonly StableRow<Row>[]): void =>
    table.setRowSelection(Object.fromEntries(chosen.map(({ key }) => [key, true])))
  const isEmpty = (): boolean => Object.keys(rowSelection).length === 0

  function onClick({ ctrlKey, metaKey, shiftKey }: MouseEvent, index: number): boolean {
    const clicked = rows[index]?.key
    const start = isEmpty() && anchor.current === current ? current : undefined
    if (shiftKey) {
      const from = rows.findIndex(({ key }) => key === anchor.current)
      select(from < 0 ? rows.slice(index, index + 1) : rows.slice(Math.min(from, index), Math.max(from, index) + 1))
      if (from < 0) anchor.current = clicked
      return true
    }
    anchor.current = clicked
    if (ctrlKey || metaKey) select(rows.filter(({ key }) => key === start || isSelected(key) !== (key === clicked)))
    else if (!isEmpty()) select([])
    return ctrlKey || metaKey
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, target } = event
    if (target instanceof HTMLInputElement) return
    if ((ctrlKey || metaKey) && key.toLowerCase() === 'a') select(rows)
    else if (key === 'Escape' && !isEmpty()) select([])
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  // The event goes to the document when no text is selected. It needs no permission, unlike the clipboard API.
  useEffect(() => {
    if (isEmpty()) return
    function copy(event: ClipboardEvent): void {
      const focused = document.activeElement
      if (focused instanceof HTMLInputElement || !frame.current?.contains(focused)) return
      const cells = rows
        .filter(({ key }) => isSelected(key))
        .map(({ row }) => shown.map((column) => cellText(column, row)))
      event.clipboardData?.setData('text/plain', pastedRows([shown.map(({ heading }) => heading), ...cells]))
      event.preventDefault()
    }
    document.addEventListener('copy', copy)
    return () => document.removeEventListener('copy', copy)
  })

  return { isSelected, onClick, onKeyDown }
}
