import type { ReactNode } from 'react'
import { LOG_COLUMNS, type LogColumn, type LogPreview } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import { Select } from '../../../ui/labelled'

const { orderImport: words } = text

type Columns = (LogColumn | null)[]

interface LogTableProps {
  readonly preview: LogPreview
  readonly columns: Readonly<Columns>
  onChange(columns: Columns): void
}

/** The log's first rows, with a choice of meaning above each column. */
export function LogTable({
  preview: { headings, sample, badRows, fixed },
  columns,
  onChange,
}: LogTableProps): ReactNode {
  const bad = new Set(badRows.map(({ line }) => line))
  const places = [...headings.keys()]
  // Only one column can have each meaning, so clear it from any other column.
  function assign(place: number, meaning: LogColumn | ''): void {
    onChange(columns.map((each, other) => (other === place ? meaning || null : each === meaning ? null : each)))
  }
  return (
    <div className="data-table log-table">
      <table aria-label={words.preview}>
        <thead>
          <tr>
            <th>{words.row}</th>
            {places.map((place) => (
              <th key={place}>
                <span>{fixed ? words.meanings[columns[place] ?? 'id'] : headings[place]}</span>
                {!fixed && (
                  <Select<LogColumn | ''>
                    label={words.meaningOf(headings[place] || String(place + 1))}
                    value={columns[place] ?? ''}
                    choices={['', ...LOG_COLUMNS]}
                    nameOf={(meaning) => (meaning ? words.meanings[meaning] : words.notRead)}
                    onChange={(meaning) => assign(place, meaning)}
                  />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sample.map(({ line, cells }) => (
            <tr key={line} className={bad.has(line) ? 'bad' : undefined}>
              <td className="soft">{line}</td>
              {places.map((place) => (
                <td key={place} className={columns[place] ? undefined : 'soft'}>
                  {cells[place]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
