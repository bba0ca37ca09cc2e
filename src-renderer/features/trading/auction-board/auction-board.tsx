import './auction-board.css'
import { type ReactNode, useCallback, useLayoutEffect, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { useCan, whyCannotCancel, whyCannotTrade } from '../../../state/selectors'
import { select, useTerminal } from '../../../state/terminal'
import { DataTable } from '../../../ui/data-table'
import type { AlertedRow } from './board-alerts'
import { BOARD_COLUMNS } from './board-columns'
import { openBoard, useBoard } from './board-store'
import { BULK_COMMANDS, type BulkCommand, BulkDialog } from './bulk-dialog'

const { auctionBoard: words } = text

/** The alerts are a new list each time, so they are compared as text. */
function cellsRead(row: AlertedRow): object {
  return { ...row, alerts: row.alerts.join() }
}

export function AuctionBoard(): ReactNode {
  useLayoutEffect(openBoard, [])
  const rows = useBoard(({ rows }) => rows)
  const current = useTerminal(({ selected }) => selected)
  const isReplay = useTerminal(({ replay }) => replay !== null)
  const [cannotTrade, cannotCancel] = [useTerminal(whyCannotTrade), useTerminal(whyCannotCancel)]
  const seesBook = useCan('full-book')
  const [selection, setSelection] = useState<readonly string[]>([])
  const [asking, setAsking] = useState<{ readonly command: BulkCommand; readonly codes: readonly string[] } | null>(
    null,
  )
  const codes = selection.length > 0 ? selection : rows.some(({ code }) => code === current) ? [current] : []
  const disabledReasons: Readonly<Record<BulkCommand, string | null>> = {
    reprice: cannotTrade,
    fill: cannotTrade ?? (seesBook ? null : words.cannotFill),
    cancel: cannotCancel,
  }
  const alerted = rows.filter(({ alerts }) => alerts.length > 0).length

  return (
    <div className="auction-board">
      {rows.length > 0 && (
        <div className="toolbar">
          <span className={alerted > 0 ? 'warning' : 'soft'}>{words.summary(rows.length, alerted)}</span>
          {!isReplay && (
            <>
              <span className="soft selection">
                {selection.length > 0 ? words.selected(selection.length) : words.selectHint(codes[0] ?? null)}
              </span>
              {BULK_COMMANDS.map((command) => (
                <button
                  key={command}
                  type="button"
                  disabled={codes.length === 0 || disabledReasons[command] !== null}
                  title={disabledReasons[command] ?? undefined}
                  onClick={() => setAsking({ command, codes })}
                >
                  {words.commands[command]}
                </button>
              ))}
            </>
          )}
        </div>
      )}
      {!seesBook && rows.length > 0 && <p className="feed-note soft">{words.feedCannotTell}</p>}
      <DataTable
        id="auction-board"
        label={words.title}
        rows={rows}
        columns={BOARD_COLUMNS}
        cellsRead={cellsRead}
        rowKey={({ code }) => code}
        look={useCallback(({ code }: AlertedRow) => ({ selected: code === current }), [current])}
        onChoose={({ code }) => select(code)}
        onSelect={setSelection}
        holdsUnderPointer
        empty={words.empty}
      />
      {asking && <BulkDialog {...asking} onClose={() => setAsking(null)} />}
    </div>
  )
}
