import './cell-editor.css'
import { type KeyboardEvent, type ReactNode, useRef } from 'react'
import { isChord } from './keys'

interface CellEditorProps {
  /** The column's name. The arrow keys move to the cell of this name in the next row. */
  readonly name: string
  readonly label: string
  readonly value: string
  readonly isInvalid: boolean
  readonly isBusy: boolean
  readonly placeholder?: string
  readonly title?: string
  /** With these, the cell is a drop-down. */
  readonly choices?: readonly string[] | null
  readonly tone?: string
  nameOf?(choice: string): string
  onChange(value: string): void
}

/**
 * Moves between rows as in a spreadsheet. This also applies in a drop-down, where an arrow key would otherwise turn a
 * buy into a sell.
 */
function moveByKey(event: KeyboardEvent<HTMLElement>, name: string): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key]
  if (!step || isChord(event) || event.nativeEvent.isComposing) return
  event.preventDefault()
  const index = Number(event.currentTarget.closest('tr')?.dataset.index) + step
  const body = event.currentTarget.closest('tbody')
  body?.querySelector<HTMLElement>(`[data-index="${index}"] [name="${name}"]`)?.focus()
}

/** A cell of an `editable-row`. Escape restores the value that it had when it got the focus. */
export function CellEditor(props: CellEditorProps): ReactNode {
  const { name, label, value, isInvalid, isBusy, placeholder, title, choices, tone, nameOf, onChange } = props
  const before = useRef(value)

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    moveByKey(event, name)
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return
    event.stopPropagation()
    if (value !== before.current) onChange(before.current)
  }

  const shared = {
    name,
    value,
    'aria-label': label,
    'aria-invalid': isInvalid,
    onKeyDown,
    onChange: ({ target }: { readonly target: { readonly value: string } }) => onChange(target.value),
    onFocus({ target }: { readonly target: HTMLElement }): void {
      before.current = value
      if (target instanceof HTMLInputElement) target.select()
    },
  }
  if (!choices)
    return (
      <input
        {...shared}
        autoComplete="off"
        spellCheck={false}
        readOnly={isBusy}
        placeholder={placeholder}
        title={title}
      />
    )
  return (
    <select {...shared} className={tone} disabled={isBusy}>
      {(choices.includes(value) ? choices : [value, ...choices]).map((choice) => (
        <option key={choice} value={choice}>
          {nameOf?.(choice) ?? choice}
        </option>
      ))}
    </select>
  )
}
