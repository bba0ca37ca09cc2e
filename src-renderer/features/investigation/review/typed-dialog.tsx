import { type ReactNode, useState } from 'react'
import { closeDialog } from '../../../state/dialogs'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { FieldError } from './typed-fields'

interface TypedDialogProps {
  readonly title: string
  readonly label: string
  readonly children: ReactNode
  /** Returns the reason if the host refused the request. Throws a `FieldError` for invalid input. */
  send(): Promise<string | null>
}

/** A short form that stays open, and keeps its input, until the host accepts it. */
export function TypedDialog({ title, label, children, send }: TypedDialogProps): ReactNode {
  const [failure, setFailure] = useState<string | null>(null)
  async function run(): Promise<void> {
    try {
      const refusal = await send()
      if (refusal === null) closeDialog()
      setFailure(refusal)
    } catch (error) {
      if (!(error instanceof FieldError)) throw error
      setFailure(error.message)
    }
  }
  return (
    <Dialog title={title} className="typed-review" action={{ label, run }} onClose={closeDialog}>
      {children}
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
