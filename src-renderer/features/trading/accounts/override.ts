import { openDialog } from '../../../state/dialogs'

/** Asks a supervisor for a reason, and overrides the refusal. `onDone` runs once the request has gone through. */
export function askOverride(check: number, refusalText: string, onDone?: () => void): void {
  openDialog({ name: 'override', check, refusalText, onDone })
}
