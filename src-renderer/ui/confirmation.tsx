import { type ReactNode, useEffect, useState } from 'react'
import { Dialog, type DialogAction, type DialogProps } from './dialog'

/** Confirmation dialogs ignore Enter for this long, so that a double press does not confirm. */
const IGNORE_MILLISECONDS: number = 400

const DIALOG_KEYS: RegExp = /^(Enter| |Tab|Escape|Shift|Control|Alt|Meta|Arrow.*|Page.*)$/

/**
 * A user who is still typing has not seen the dialog. Move the focus to Back, so that their next Enter does not
 * confirm.
 */
function focusBackButton({ key }: KeyboardEvent): void {
  if (!DIALOG_KEYS.test(key)) document.querySelector<HTMLElement>('dialog .buttons [type=button]')?.focus()
}

/** Stops the second click of a double click from moving the focus off the confirm button. */
function keepFocus(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault()
}

interface ConfirmationProps extends DialogProps {
  readonly action: DialogAction
  /** For a question that can change while it is open. A new value makes the dialog ignore Enter again. */
  readonly asks?: unknown
}

/** A confirmation dialog that cannot be confirmed by accident. */
export function Confirmation({ action, asks, ...dialog }: ConfirmationProps): ReactNode {
  const [waiting, setWaiting] = useState(true)
  useEffect(() => {
    setWaiting(true)
    const timer = setTimeout(() => setWaiting(false), IGNORE_MILLISECONDS)
    const listening = new AbortController()
    addEventListener('keydown', focusBackButton, { signal: listening.signal })
    addEventListener('mousedown', keepFocus, { signal: listening.signal })
    return () => {
      clearTimeout(timer)
      listening.abort()
    }
  }, [asks])
  return <Dialog {...dialog} action={{ ...action, waiting: waiting || action.waiting === true }} />
}
