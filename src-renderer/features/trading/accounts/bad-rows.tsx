import { Fragment, type ReactNode } from 'react'
import type { FileRow, ReadRows } from '#shared/protocol/account-files'
import { text } from '#shared/text/catalogue'
import { RowAction } from '../../../ui/row-action'

const { accounts: words } = text

const MAX_SHOWN: number = 50

interface BadRowsProps {
  readonly read: ReadRows
  /** A row with no cells is left out. */
  onCorrect(row: FileRow): void
}

/** Each row that could not be read, with its cells to correct. A cell is read again when the cursor leaves it. */
export function BadRows({ read: { headings, bad }, onCorrect }: BadRowsProps): ReactNode {
  if (bad.length === 0) return null
  const shown = bad.slice(0, MAX_SHOWN)
  const places = [...Array(Math.max(headings.length, ...shown.map(({ cells }) => cells.length))).keys()]

  function correct(line: number, row: HTMLElement | null): void {
    onCorrect({ line, cells: [...(row?.querySelectorAll('input') ?? [])].map(({ value }) => value) })
  }

  return (
    <>
      <p className="bad">{words.badRows(bad.length)}</p>
      <div className="bad-account-rows">
        <table>
          <thead>
            <tr>
              <th>{words.line}</th>
              {places.map((place) => (
                <th key={place}>{headings[place]}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ line, cells, problem }) => (
              <Fragment key={line}>
                <tr>
                  <th scope="row">{line}</th>
                  {places.map((place) => (
                    <td key={place}>
                      <input
                        aria-label={words.cellOf(headings[place] ?? String(place + 1), line)}
                        aria-invalid={'field' in problem && problem.field === headings[place]}
                        defaultValue={cells[place]}
                        onBlur={({ target }) =>
                          target.value !== (cells[place] ?? '') && correct(line, target.closest('tr'))
                        }
                        onKeyDown={(event) => {
                          if (event.key !== 'Enter') return
                          // Enter in a cell corrects the row. It must not import the file.
                          event.preventDefault()
                          correct(line, event.currentTarget.closest('tr'))
                        }}
                      />
                    </td>
                  ))}
                </tr>
                <tr>
                  <td />
                  <td colSpan={places.length} className="problem">
                    <RowAction
                      label={words.leaveOut}
                      name={words.leaveOutLine(line)}
                      disabledReason={null}
                      run={() => onCorrect({ line, cells: [] })}
                    />{' '}
                    {text.problem(problem)}
                  </td>
                </tr>
              </Fragment>
            ))}
          </tbody>
        </table>
        {bad.length > MAX_SHOWN && <p className="soft">{words.moreRows(bad.length - MAX_SHOWN)}</p>}
      </div>
    </>
  )
}
