import type { Reply } from '#shared/protocol/messages'

export const DONE: Reply = { outcome: 'done' }

export function done(answer: Omit<Extract<Reply, { outcome: 'done' }>, 'outcome'>): Reply {
  return { outcome: 'done', ...answer }
}
