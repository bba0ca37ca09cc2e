import type { Done, Payload, Reply } from '#shared/protocol/replies'
import type { Request } from '#shared/protocol/requests'

export const DONE: Reply = { outcome: 'done' }

/** The request decides which payload the compiler accepts. */
export function done<R extends Request>(_: R, payload: Payload<R['do']>): Done<R['do']> {
  return { outcome: 'done', ...payload }
}
