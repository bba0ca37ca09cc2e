import { type ReactNode, useMemo } from 'react'
import type { Notice } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { NOTICE_TONES, noticeText } from '../../../widgets/notice-text'
import { CODE, type Numbered, newestFirst, timeColumn } from '../../../widgets/shared-columns'

const { blotter, columns } = text

const COLUMNS: readonly Column<Numbered<Notice>>[] = [
  timeColumn(({ at }) => at),
  { id: 'order', heading: columns.order, width: 4.5, cell: ({ order }) => order },
  CODE,
  {
    id: 'message',
    heading: blotter.message,
    overflow: 'wraps',
    cell: (notice) => <span className={NOTICE_TONES[notice.kind]}>{noticeText(notice)}</span>,
  },
]

export function Messages(): ReactNode {
  const notices = useTerminal(({ notices }) => notices)
  const rows = useMemo(() => newestFirst(notices), [notices])
  return (
    <DataTable
      id="messages"
      label={blotter.messages}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ serial }) => serial}
      empty={blotter.noMessages}
    />
  )
}
