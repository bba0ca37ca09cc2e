import './row-action.css'
import type { ReactNode } from 'react'

interface RowActionProps {
  readonly label: string
  /** The label with the row's id, for screen readers. */
  readonly name: string
  /** Why the action is disabled, or null if it is enabled. */
  readonly bar: string | null
  run(): void
}

export function RowAction({ label, name, bar, run }: RowActionProps): ReactNode {
  return (
    <button
      type="button"
      className="row-action"
      aria-label={name}
      disabled={bar !== null}
      title={bar ?? undefined}
      onClick={run}
    >
      {label}
    </button>
  )
}
