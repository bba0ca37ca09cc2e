import { createContext, type ReactNode, useContext } from 'react'
import { createPortal } from 'react-dom'

export const NoteSlot = createContext<HTMLElement | null>(null)

/** A short note that a pane shows beside its tab. */
export function Note({ children }: { readonly children: ReactNode }): ReactNode {
  const slot = useContext(NoteSlot)
  return slot && createPortal(children, slot)
}

/** The line that says why a pane has nothing to show. */
export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>
}
