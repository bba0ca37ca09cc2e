import { type ReactNode, useState } from 'react'
import type { Request } from '#shared/protocol/requests'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../state/connection'
import { Dialog, type DialogProps } from '../ui/dialog'
import { Failure } from '../ui/labelled'

interface RequestDialogProps extends Omit<DialogProps, 'action'> {
  readonly label: string
  /** Builds the request from the form, or returns an error message. */
  buildRequest(): Request | string
  readonly price?: PriceFormat
  onDone?(): void
}

/** A form that sends one request to the host. If that fails, it stays open and shows the error. */
export function RequestDialog({
  label,
  buildRequest,
  price,
  onDone,
  children,
  ...dialog
}: RequestDialogProps): ReactNode {
  const [failure, setFailure] = useState<string | null>(null)
  const [waiting, setWaiting] = useState(false)

  async function run(): Promise<void> {
    const built = buildRequest()
    setWaiting(true)
    const failed = typeof built === 'string' ? built : failureOf(await request(built), price)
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
