import { type ReactNode, useId } from 'react'

export interface Choice<T> {
  readonly value: T
  readonly label: string
  readonly disabled?: boolean
  /** True if it can be chosen, but applies only in a later phase. */
  readonly later?: boolean
}

interface ChoicesProps<T> {
  readonly label: string
  readonly className: string
  readonly choices: readonly Choice<T>[]
  readonly chosen: T
  onChoose(value: T): void
}

export function Choices<T extends string>({ label, className, choices, chosen, onChoose }: ChoicesProps<T>): ReactNode {
  const name = useId()
  return (
    <div className={`choices ${className}`} role="radiogroup" aria-label={label}>
      {choices.map(({ value, label, disabled, later }) => (
        <label key={value} className={later ? 'later' : undefined}>
          <input
            type="radio"
            name={name}
            checked={value === chosen}
            disabled={disabled}
            onChange={() => onChoose(value)}
          />
          {label}
        </label>
      ))}
    </div>
  )
}
