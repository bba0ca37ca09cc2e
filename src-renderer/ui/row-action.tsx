import './row-action.css'
import type { ReactNode } from 'react'

interface RowActionProps {
  readonly label: string
  /** The label with the row's id, for screen readers. */
  readonly name: string
  /** Why the action is disabled, or null if it is enabled. */
  readonly disabledReason: string | null
  run(): void
}

export function RowAction({ label, name, disabledReason, run }: RowActionProps): ReactNode {
  return (
    <button
      type="button"
      className="row-action"
      aria-label={name}
      disabled={disabledReason !== null}
      title={disabledReason ?? undefined}
      onClick={run}
    >
      {label}
    </button>
  )
}
