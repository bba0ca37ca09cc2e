import './dialog.css'
import { type ReactNode, useId } from 'react'
import { text } from '#shared/text/catalogue'

interface DialogProps {
  readonly title: string
  readonly children: ReactNode
  /** Without one, the dialog only tells. */
  readonly action?: { readonly label: string; run(): void }
  onClose(): void
}

function show(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal()
}

export function Dialog({ title, children, action, onClose }: DialogProps): ReactNode {
  const heading = useId()
  return (
    <dialog ref={show} aria-labelledby={heading} onClose={onClose}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault()
          action?.run()
        }}
      >
        <h2 id={heading}>{title}</h2>
        {children}
        <div className="buttons">
          <button type="button" onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}>
            {action ? text.simulation.back : text.simulation.close}
          </button>
          {action && (
            <button type="submit" className="primary">
              {action.label}
            </button>
          )}
        </div>
      </form>
    </dialog>
  )
}
