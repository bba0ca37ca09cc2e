import type { Time } from '#shared/market/time'
import type { Desk } from '../desk/desk'

export interface Hold {
  readonly at: Time
  /** Null in a journal of the first release, which did not record it. */
  readonly by: string | null
}

/** By order id: every order that was held today, whether or not it has been released. */
export function holdsOf({ holds, log }: Desk): Map<string, Hold> {
  const byId = new Map<string, Hold>(holds.map(({ held }) => [held.order.id, { at: held.heldAt, by: null }]))
  for (const record of log)
    if (record.kind === 'request' && record.request.do === 'hold' && record.id !== undefined)
      byId.set(record.id, { at: record.at, by: record.user })
  return byId
}
