import { formatSecond } from '#shared/market/time'
import type { Recovery } from '#shared/protocol/messages'
import { text } from '#shared/text/catalogue'
import { openDialog } from './dialogs'

export function showRecovery(recovery: Recovery): void {
  const words = text.journals.recovery
  const lines =
    recovery.what === 'window'
      ? [words.reopened]
      : [
          recovery.attached && words.detached,
          recovery.at === null ? words.notResumed : words.resumed(formatSecond(recovery.at)),
          recovery.fault && text.fault(recovery.fault),
        ]
  openDialog({
    name: 'news',
    title: words.titles[recovery.what],
    lines: [...lines.filter((line) => typeof line === 'string'), words.cause(recovery.detail)],
  })
}
