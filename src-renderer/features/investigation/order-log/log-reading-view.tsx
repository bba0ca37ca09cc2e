import type { ReactNode } from 'react'
import { ACCOUNT_ZONES, type AccountZone } from '#shared/protocol/broker-layout'
import type { Note } from '#shared/protocol/note'
import { DATE_ORDERS, type DateOrder, type LogPreview } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import type { Draft } from '../../../state/log-drafts'
import { SelectField } from '../../../ui/labelled'
import { BadRowList } from './bad-row-list'
import { LogTable } from './log-table'
import { LogWords } from './log-words'
import type { LogReading } from './use-log-reading'

const { orderImport: words } = text

/** These can change the answer. The other notes only say how the file was read. */
const WARNINGS: readonly Note['cause'][] = [
  'other-sheets',
  'unlisted-codes',
  'repeated-ids',
  'stray-rows',
  'later-days',
  'untimed-cancels',
  'outcomes-unread',
  'zone-inferred',
  'zone-unknown',
  'fix-unread',
]
/** The lists of bad rows and of words show these already. */
const SHOWN_ELSEWHERE: readonly Note['cause'][] = ['rows-skipped', 'unknown-types']

interface LogReadingViewProps {
  readonly file: string
  readonly preview: LogPreview
  readonly reading: LogReading
  onChange(change: Draft): void
}

function LogSettings({ preview: { sheets, sheet, asks }, reading, onChange }: LogReadingViewProps): ReactNode {
  const { options, mapped } = reading
  if (sheets.length < 2 && asks.length === 0 && !mapped) return null
  return (
    <div className="log-settings">
      {sheets.length > 1 && (
        <SelectField
          label={words.sheet}
          value={sheet ?? ''}
          choices={sheets}
          nameOf={(name) => name}
          onChange={(name) => onChange({ sheet: name })}
        />
      )}
      {asks.includes('dateOrder') && (
        <SelectField<DateOrder | ''>
          label={words.dateOrder}
          value={options.dateOrder ?? ''}
          choices={['', ...DATE_ORDERS]}
          nameOf={(order) => (order ? words.dateOrders[order] : words.notGiven)}
          onChange={(order) => onChange({ dateOrder: order || undefined })}
        />
      )}
      {asks.includes('timeZone') && (
        <SelectField<AccountZone | ''>
          label={words.timeZone}
          value={options.timeZone ?? ''}
          choices={['', ...ACCOUNT_ZONES]}
          nameOf={(zone) => (zone ? words.zones[zone] : words.notGiven)}
          onChange={(zone) => onChange({ timeZone: zone || undefined })}
        />
      )}
      {mapped && (
        <span className="soft">
          {words.remembered}{' '}
          <button type="button" onClick={() => reading.map(null)}>
            {words.forget}
          </button>
        </span>
      )}
    </div>
  )
}

/** Shows how the log is being read, with the controls to correct it. */
export function LogReadingView(props: LogReadingViewProps): ReactNode {
  const { file, preview, reading } = props
  const { options } = reading
  const { dates } = preview
  const notes = preview.notes.filter(({ cause }) => !SHOWN_ELSEWHERE.includes(cause))
  const sentences = (warning: boolean): string[] =>
    notes.filter(({ cause }) => WARNINGS.includes(cause) === warning).map((note) => text.note(null, note))
  const days = dates.length > 1 ? [words.days(dates.length, dates[0] ?? '', dates.at(-1) ?? '')] : []
  return (
    <>
      <LogTable
        preview={preview}
        columns={options.columns ?? preview.columns}
        onChange={(columns) => reading.map({ columns })}
      />
      <p className="soft">{[words.rows(preview.rows), ...days, ...sentences(false)].join(' ')}</p>
      {sentences(true).length > 0 && <p className="warning">{sentences(true).join(' ')}</p>}
      <LogSettings {...props} />
      <LogWords found={preview.words} values={options.values ?? []} onChange={(values) => reading.map({ values })} />
      <BadRowList file={file} preview={preview} skipped={options.skipBadRows === true} onSkip={reading.skip} />
    </>
  )
}
