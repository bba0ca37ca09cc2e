import './basket.css'
import { type ClipboardEvent, type ReactNode, type RefObject, useEffect, useMemo, useRef, useState } from 'react'
import { MAX_BASKET_ROWS } from '#shared/protocol/basket'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import { dock, useDock } from '../../../state/workspace'
import { FileButton } from '../../../ui/file-button'
import { Empty } from '../../../ui/panel'
import { BasketSend } from './basket-send'
import { addRow, changeBasket, undoChange, useBasket } from './basket-store'
import { UnreadColumns } from './basket-summary'
import { BasketTable } from './basket-table'
import { loadRows } from './load-rows'
import { useReview } from './use-review'

const { basket: words } = text

/** Maximises the basket when loaded rows do not fit, and restores it when the basket is empty or hidden. */
function useRoomForRows(frame: RefObject<HTMLElement | null>, isEmpty: boolean, loads: number): void {
  useEffect(() => {
    const table = frame.current?.querySelector('.data-table')
    if (table && table.scrollHeight > table.clientHeight + 1) dock()?.maximise('basket', true)
  }, [frame, loads])
  useEffect(() => (isEmpty ? undefined : () => dock()?.maximise('basket', false)), [isEmpty])
}

/**
 * The result of the last action. It tracks the orders, because the market may cancel or reject one just after accepting
 * it.
 */
function Outcome(): ReactNode {
  const { outcome, busy } = useBasket()
  const ended = useTerminal(
    ({ orders }) =>
      outcome?.orders?.filter((id) => ['cancelled', 'rejected'].includes(orders.get(id)?.status ?? '')).length,
  )
  return (
    <span role="status" className={outcome?.tone ?? 'soft'}>
      {busy === 'reading' ? words.reading : outcome?.message}
      {ended ? <span className="bad"> {words.sinceEnded(ended)}</span> : null}
    </span>
  )
}

export function Basket(): ReactNode {
  const { rows, busy, undo, loads } = useBasket()
  const [isConfirming, setConfirming] = useState(false)
  const { reviewed, instruments } = useReview(isConfirming)
  const failing = useMemo(() => reviewed.filter(({ verdict }) => verdict.state !== 'ready'), [reviewed])
  const faults = useMemo(() => new Map(failing.map(({ row, faulty }) => [row.line, faulty])), [failing])
  const isMaximised = useDock(({ maximised }) => maximised)
  const frame = useRef<HTMLDivElement>(null)
  const [marked, setMarked] = useState<{ readonly line?: number; readonly focus?: boolean }>({})
  useRoomForRows(frame, rows.length === 0, loads)
  // Runs only when rows are loaded, so that the table does not scroll away from a row that has just been corrected.
  useEffect(() => setMarked({ line: failing[0]?.row.line }), [loads])
  useEffect(() => {
    const row = marked.focus ? frame.current?.querySelector('[aria-current=true]') : null
    const cell =
      row?.querySelector<HTMLElement>('[aria-invalid=true]') ?? row?.querySelector<HTMLElement>('[name=price]')
    cell?.focus()
  }, [marked])

  function showNextFailing(): void {
    const next = failing.find(({ row }) => row.line > (marked.focus ? (marked.line ?? 0) : 0)) ?? failing[0]
    setMarked({ line: next?.row.line, focus: true })
  }

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain')
    const { target } = event
    // A single value pasted into a cell or a filter is an ordinary paste.
    if (target instanceof HTMLInputElement && !target.matches('.paste') && !/[\t\n]/.test(pasted.trim())) return
    event.preventDefault()
    void loadRows(pasted, faults)
  }

  return (
    <div className="basket" ref={frame} onPaste={paste}>
      <div className="toolbar basket-bar">
        <input
          className="paste"
          aria-label={words.paste}
          placeholder={words.paste}
          value=""
          onChange={() => undefined}
        />
        <FileButton
          label={words.open}
          name={words.file}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.json"
          onChoose={(file) => loadRows(file, faults)}
        />
        <button
          type="button"
          disabled={busy !== null || rows.length >= MAX_BASKET_ROWS}
          onClick={() => setMarked({ line: addRow(), focus: true })}
        >
          {words.addRow}
        </button>
        <button type="button" disabled={busy !== null || !undo} onClick={undoChange}>
          {words.undo}
        </button>
        {rows.length > 0 && (
          <>
            <button type="button" disabled={busy !== null} onClick={() => changeBasket({ rows: [] })}>
              {words.clear}
            </button>
            <button type="button" onClick={() => dock()?.maximise('basket', !isMaximised)}>
              {isMaximised ? words.restore : words.maximise}
            </button>
            <span className="basket-send">
              <BasketSend reviewed={reviewed} instruments={instruments} onConfirming={setConfirming} />
            </span>
          </>
        )}
      </div>
      <div className="basket-status">
        {failing.length > 0 && busy !== 'sending' && (
          <button type="button" className="bad" onClick={showNextFailing}>
            {words.mustFix(failing.length)}
          </button>
        )}
        <Outcome />
        <UnreadColumns />
      </div>
      {rows.length > 0 ? <BasketTable reviewed={reviewed} marked={marked.line} /> : <Empty>{words.empty}</Empty>}
    </div>
  )
}
