import { type HTMLAttributes, type KeyboardEvent, useId, useState } from 'react'
import { isChord } from './keys'

interface Listbox<T> {
  readonly active: T | undefined
  readonly input: HTMLAttributes<HTMLInputElement>
  list(label: string): HTMLAttributes<HTMLElement>
  option(item: T): HTMLAttributes<HTMLElement>
  /** Call it from the input's key handler. */
  move(event: KeyboardEvent): void
  reset(): void
}

/** A list of matches under a text field, which keeps the focus while the arrows move through them. */
export function useListbox<T>(items: readonly T[], choose: (item: T) => void): Listbox<T> {
  const id = useId()
  const [index, setIndex] = useState(0)
  const active = items[index]
  return {
    active,
    input: {
      role: 'combobox',
      'aria-expanded': items.length > 0,
      'aria-controls': id,
      'aria-activedescendant': active && `${id}${index}`,
    },
    list: (label) => ({ id, role: 'listbox', 'aria-label': label, hidden: items.length === 0, tabIndex: -1 }),
    option: (item) => ({
      id: `${id}${items.indexOf(item)}`,
      role: 'option',
      'aria-selected': item === active,
      onPointerDown: (event) => event.preventDefault(),
      onClick: () => choose(item),
    }),
    move(event) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
      if (!step || isChord(event) || event.nativeEvent.isComposing) return
      event.preventDefault()
      const next = Math.max(0, Math.min(items.length - 1, index + step))
      setIndex(next)
      document.getElementById(`${id}${next}`)?.scrollIntoView({ block: 'nearest' })
    },
    reset: () => setIndex(0),
  }
}
