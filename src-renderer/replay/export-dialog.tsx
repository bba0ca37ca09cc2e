import { type ReactNode, useState } from 'react'
import { SHEET_FORMATS, type SheetFormat } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { saveFile } from '../host/send-file'
import { Dialog } from '../parts/dialog'
import { SelectField } from '../parts/labelled'
import { LANGUAGE } from '../settings/appearance'
import { useTerminal } from '../store/terminal'

const { investigation: words } = text
const TABLES = ['orders', 'trades'] as const

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const replaying = useTerminal(({ replay, seat }) => replay !== null && seat.role === 'instructor')
  const [what, setWhat] = useState<(typeof TABLES)[number]>('orders')
  const [format, setFormat] = useState<SheetFormat>('xlsx')
  const [waiting, setWaiting] = useState(false)

  async function run(): Promise<void> {
    setWaiting(true)
    await saveFile({ do: 'export-sheet', what, format, language: LANGUAGE })
    onClose()
  }

  return (
    <Dialog
      title={words.exportTitle}
      action={{ label: waiting ? text.replay.working : words.exportTitle, waiting, run }}
      onClose={onClose}
    >
      <div className="fields">
        <SelectField
          label={words.exportWhat}
          value={what}
          choices={TABLES}
          nameOf={(table) => text.blotter[table]}
          onChange={setWhat}
        />
        <SelectField
          label={words.exportFormat}
          value={format}
          choices={SHEET_FORMATS}
          nameOf={(each) => words.formats[each]}
          onChange={setFormat}
        />
      </div>
      <p className="soft">{replaying ? words.exportsAll : words.exportsOwn}</p>
    </Dialog>
  )
}
