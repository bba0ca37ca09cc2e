import { type KeyboardEvent, type ReactNode, useId } from 'react'
import { isChord } from '../../../ui/keys'

interface FieldProps {
  readonly label: string
  readonly value: string
  readonly hint: string
  readonly disabled?: boolean
  onChange(value: string): void
  onStep?(direction: 1 | -1): void
}

export function Field({ label, value, hint, disabled, onChange, onStep }: FieldProps): ReactNode {
  const id = useId()

  function onKeyDown(event: KeyboardEvent): void {
    if (!onStep || isChord(event) || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return
    event.preventDefault()
    onStep(event.key === 'ArrowUp' ? 1 : -1)
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <span id={`${id}hint`}>{hint}</span>
      <input
        id={id}
        aria-describedby={`${id}hint`}
        autoComplete="off"
        spellCheck={false}
        value={value}
        disabled={disabled}
        onChange={({ target }) => onChange(target.value)}
        onFocus={({ target }) => target.select()}
        onKeyDown={onKeyDown}
      />
    </div>
  )
}
