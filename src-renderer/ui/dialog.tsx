import './dialog.css'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { text } from '#shared/text/catalogue'

export interface DialogAction {
  readonly label: string
  /** It keeps the focus, but does nothing yet. */
  readonly waiting?: boolean
  run(): void
}

export interface DialogProps {
  readonly title: string
  readonly children: ReactNode
  readonly className?: string
  /** Without an action, the dialog has only a Close button. */
  readonly action?: DialogAction
  /** The label of the button that closes the dialog. The default is Back or Close. */
  readonly back?: string
  onClose(): void
}

/** A modal dialog. It focuses its first field or its action, and restores the focus when it closes. */
export function Dialog({ title, children, className, action, back, onClose }: DialogProps): ReactNode {
  const heading = useId()
  const element = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const dialog = element.current
    dialog?.showModal()
    dialog?.querySelector<HTMLElement>('input:not([hidden], [type=checkbox]), textarea, select, [type=submit]')?.focus()
    return () => dialog?.close()
  }, [])

  return (
    <dialog ref={element} className={className} aria-labelledby={heading} onCancel={onClose}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault()
          if (!action?.waiting) action?.run()
        }}
      >
        <h2 id={heading}>{title}</h2>
        {children}
        <div className="buttons">
          <button type="button" onClick={onClose}>
            {back ?? (action ? text.simulation.back : text.simulation.close)}
          </button>
          {action && (
            <button type="submit" className="primary" aria-disabled={action.waiting}>
              {action.label}
            </button>
          )}
        </div>
      </form>
    </dialog>
  )
}
