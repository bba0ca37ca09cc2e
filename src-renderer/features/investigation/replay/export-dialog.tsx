import { type ReactNode, useState } from 'react'
import { SHEET_FORMATS, type SheetFormat } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { LANGUAGE } from '../../../state/appearance'
import { saveFile } from '../../../state/send-file'
import { useTerminal } from '../../../state/terminal'
import { Dialog } from '../../../ui/dialog'
import { CheckField, SelectField } from '../../../ui/labelled'
import { useOrderSearch } from './order-search'

const { investigation: words } = text
const TABLES = ['orders', 'trades', 'differences'] as const

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const replaying = useTerminal(({ replay, seat }) => replay !== null && seat.role === 'instructor')
  const [what, setWhat] = useState<(typeof TABLES)[number]>('orders')
  const [format, setFormat] = useState<SheetFormat>('xlsx')
  const [waiting, setWaiting] = useState(false)
  const branch = useTerminal(({ replay }) => replay?.branch)
  const search = useOrderSearch()
  const [following, setFollowing] = useState(true)
  const searching = replaying && what !== 'differences' && (search.words.trim() !== '' || search.contradicted)
  const narrowed = searching && following
  const extent = narrowed ? words.exportsFound : replaying ? words.exportsAll : words.exportsOwn

  async function run(): Promise<void> {
    setWaiting(true)
    await saveFile({ do: 'export-sheet', what, format, language: LANGUAGE, search: narrowed ? search : undefined })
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
          choices={TABLES.filter((table) => table !== 'differences' || branch)}
          nameOf={(table) => (table === 'differences' ? words.differences : text.blotter[table])}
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
      {searching && (
        <CheckField label={words.followSearch(search.words.trim())} value={following} onChange={setFollowing} />
      )}
      <p className="soft">{what === 'differences' ? words.branching.exportsDifferences : extent}</p>
      {branch?.shown && what !== 'differences' && <p className="warning">{words.branching.exportsBranch}</p>}
    </Dialog>
  )
}
