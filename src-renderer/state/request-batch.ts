import { MAX_BASKET_ROWS } from '#shared/protocol/basket'
import type { DealingVerb } from '#shared/protocol/replies'
import { type DealingRequest, envelope } from '#shared/protocol/requests'
import { type Answer, request } from './connection'
import { useTerminal } from './terminal'

type Answers = readonly Answer<DealingVerb>[]

function sendSingly(requests: readonly DealingRequest[]): Promise<Answers> {
  return Promise.all(requests.map((each) => request(each)))
}

/** The host did nothing with an invalid batch. Its invalid requests go alone, so that each gets its own reason. */
async function sendAroundInvalid(requests: readonly DealingRequest[]): Promise<Answers> {
  const isValid = requests.map((each) => envelope.safeParse({ serial: 0, request: each }).success)
  if (isValid.every(Boolean)) return sendSingly(requests)
  const [valid, invalid] = await Promise.all([
    requestBatch(requests.filter((_, index) => isValid[index])),
    sendSingly(requests.filter((_, index) => !isValid[index])),
  ])
  const [ofValid, ofInvalid] = [valid.values(), invalid.values()]
  return isValid.map((each) => (each ? ofValid : ofInvalid).next().value ?? { outcome: 'unanswered' })
}

async function sendOneBatch(requests: readonly DealingRequest[]): Promise<Answers> {
  const answer = await request({ do: 'batch', requests: [...requests] })
  if (answer.outcome === 'done') return answer.replies
  return answer.outcome === 'invalid' ? sendAroundInvalid(requests) : requests.map(() => answer)
}

/** Sends requests in as few messages as the host takes. There is one answer for each, in the same order. */
export async function requestBatch(requests: readonly DealingRequest[]): Promise<Answers> {
  // The first release's host keeps no limits, and has no `batch` either.
  if (requests.length <= 1 || useTerminal.getState().hostLimits === null) return sendSingly(requests)
  const batches: Promise<Answers>[] = []
  for (let from = 0; from < requests.length; from += MAX_BASKET_ROWS)
    batches.push(sendOneBatch(requests.slice(from, from + MAX_BASKET_ROWS)))
  return (await Promise.all(batches)).flat()
}
