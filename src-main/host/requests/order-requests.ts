import { present } from '#shared/market/assert'
import { problemWith } from '#shared/protocol/data-source'
import { InputError, inputError } from '#shared/protocol/problem'
import type { DealingReply, Reply } from '#shared/protocol/replies'
import type { BatchRequest, DealingRequest } from '#shared/protocol/requests'
import type { VenueAnswer } from '../../oms/desk/execution-venue'
import type { RequestIds } from '../../oms/oms'
import type { Seat } from '../seats/seat'
import { done } from '../sources/replies'

function submit({ source, live }: Seat, request: DealingRequest, ids: RequestIds): VenueAnswer {
  // The order may have been sent just before the seat left the live market, or before its journal failed.
  const earlier = source.view.kind === 'attached' ? undefined : live.answerRepeat(ids)
  if (earlier) return earlier
  const problem = problemWith(request, source.view)
  if (problem) throw inputError(problem)
  return present(source.submit, 'an order path').call(source, request, ids)
}

/** Each request of a batch has a client id of its own, so one that is sent again after a crash does only what is missing. */
function submitBatch(seat: Seat, batch: BatchRequest, { clientId, onlyAsking }: RequestIds): Reply | Promise<Reply> {
  const answers = batch.requests.map((request, index): VenueAnswer => {
    try {
      return submit(seat, request, { clientId: clientId && `${clientId} ${index}`, onlyAsking })
    } catch (error) {
      if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
      throw error
    }
  })
  const reply = (replies: readonly DealingReply[]): Reply => done(batch, { replies })
  const known = answers.flatMap((answer) => (answer instanceof Promise ? [] : answer))
  return known.length === answers.length ? reply(known) : Promise.all(answers).then(reply)
}

/** Every order from a terminal goes from here to the OMS of the seat's data source. The reply follows the disk's. */
export function handleOrders(
  seat: Seat,
  request: DealingRequest | BatchRequest,
  ids: RequestIds,
): Reply | Promise<Reply> {
  const { source, live } = seat
  const earlier = request.do !== 'batch' && source === live && live.answerRepeat(ids)
  const act = (): Reply | Promise<Reply> =>
    request.do === 'batch' ? submitBatch(seat, request, ids) : submit(seat, request, ids)
  return earlier || (source.durably ? source.durably(act) : act())
}
