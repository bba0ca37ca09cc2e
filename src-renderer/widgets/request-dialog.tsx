import { type ReactNode, useState } from 'react'
import type { Request } from '#shared/protocol/requests'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../state/connection'
import { Dialog, type DialogProps } from '../ui/dialog'
import { Failure } from '../ui/labelled'

interface RequestDialogProps extends Omit<DialogProps, 'action'> {
  readonly label: string
  /** What the form asks for as it stands, or the sentence that says why it asks for nothing. */
  asking(): Request | string
  readonly price?: PriceFormat
  onDone?(): void
}

/** A form that puts one request to the host, and stays open to say why if that fails. */
export function RequestDialog({ label, asking, price, onDone, children, ...dialog }: RequestDialogProps): ReactNode {
  const [failure, setFailure] = useState<string | null>(null)
  const [waiting, setWaiting] = useState(false)

  async function run(): Promise<void> {
    const asked = asking()
    setWaiting(true)
    const failed = typeof asked === 'string' ? asked : failureOf(await request(asked), price)
    setWaiting(false)
    setFailure(failed)
    if (failed !== null) return
    dialog.onClose()
    onDone?.()
  }

  return (
    <Dialog {...dialog} action={{ label: waiting ? text.replay.working : label, waiting, run }}>
      {children}
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
