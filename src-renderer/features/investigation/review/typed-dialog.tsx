import { type ReactNode, useState } from 'react'
import { closeDialog } from '../../../state/dialogs'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { FieldMistake } from './typed-fields'

interface TypedDialogProps {
  readonly title: string
  readonly label: string
  readonly children: ReactNode
  /** Gives why the host refused it, or throws a `FieldMistake`. */
  send(): Promise<string | null>
}

/** A short form that stays open, with all that was typed, until the host has taken it. */
export function TypedDialog({ title, label, children, send }: TypedDialogProps): ReactNode {
  const [failure, setFailure] = useState<string | null>(null)
  async function run(): Promise<void> {
    try {
      const refusal = await send()
      if (refusal === null) closeDialog()
      setFailure(refusal)
    } catch (error) {
      if (!(error instanceof FieldMistake)) throw error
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
