import { type ReactNode, useEffect, useState } from 'react'
import { Dialog, type DialogAction, type DialogProps } from './dialog'

/** Longer than a double tap, and shorter than it takes to read the question. */
const SETTLING_MILLISECONDS: number = 400

const ANSWERING_KEYS: RegExp = /^(Enter| |Tab|Escape|Shift|Control|Alt|Meta|Arrow.*|Page.*)$/

/** Someone typing ahead has not seen the question, so their next Enter must go back rather than agree. */
function backOff({ key }: KeyboardEvent): void {
  if (!ANSWERING_KEYS.test(key)) document.querySelector<HTMLElement>('dialog .buttons [type=button]')?.focus()
}

/** The second click of a double click would take the focus from the answer. */
function keepFocus(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault()
}

/** A question that only a deliberate answer agrees to. */
export function Confirmation({ action, ...dialog }: DialogProps & { readonly action: DialogAction }): ReactNode {
  const [waiting, setWaiting] = useState(true)
  useEffect(() => {
    const timer = setTimeout(() => setWaiting(false), SETTLING_MILLISECONDS)
    const listening = new AbortController()
    addEventListener('keydown', backOff, { signal: listening.signal })
    addEventListener('mousedown', keepFocus, { signal: listening.signal })
    return () => {
      clearTimeout(timer)
      listening.abort()
    }
  }, [])
  return <Dialog {...dialog} action={{ ...action, waiting }} />
}
