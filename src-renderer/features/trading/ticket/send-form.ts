import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { showError } from '../../../state/dialogs'
import { formatFor } from '../../../state/selectors'
import type { Answered } from '../../../state/ticket-draft'
import { requestSummary } from '../../../widgets/live-question'
import { enterOrders } from '../sending/current-order'
import { deal } from '../sending/pending-requests'
import type { Ready } from './verdict'

/**
 * Sends a form's request, and gives the answer to show. Null if another market has opened since.
 * `isUntouched` says whether the form still shows that request. If not, a refusal names it, in the status bar too.
 */
export async function sendForm(
  { request, done }: Ready,
  code: string,
  isUntouched: () => boolean,
): Promise<Answered | null> {
  const [reply] = 'order' in request ? await enterOrders([request]) : [await deal(request)]
  if (!reply) return null
  if (reply.outcome === 'done') {
    const { id } = reply
    return { failed: false, message: done(id), order: id }
  }
  const failure = failureOf(reply, formatFor(code)) ?? ''
  if (isUntouched())
    return { failed: true, message: failure, check: reply.outcome === 'refused' ? reply.check : undefined }
  const message = text.blotter.about(requestSummary(request), null, failure)
  showError(message)
  return { failed: true, message }
}
