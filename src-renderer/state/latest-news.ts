import type { Notice } from '#shared/protocol/views'
import type { TerminalState } from './terminal'

export function latestNews({ notices }: TerminalState): Notice | undefined {
  return notices.findLast((notice) => notice.kind === 'announcement' && notice.announcement.event === 'news')
}
