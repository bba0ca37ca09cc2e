import type { ReactNode } from 'react'

interface OptionProps {
  readonly label: string
  readonly hint?: string
  readonly checked: boolean
  onChange(checked: boolean): void
}

export function Option({ label, hint, checked, onChange }: OptionProps): ReactNode {
  return (
    <label className="option" title={hint}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  )
}
