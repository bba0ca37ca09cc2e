import type { Done, Payload, Reply } from '#shared/protocol/replies'
import type { Request } from '#shared/protocol/requests'

export const DONE: Reply = { outcome: 'done' }

/** The request decides which payload the compiler accepts. */
export function done<Asked extends Request>(_: Asked, payload: Payload<Asked['do']>): Done<Asked['do']> {
  return { outcome: 'done', ...payload }
}
