import { type ReactNode, useEffect, useRef, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { removeDrafts, useDrafts } from '../../../state/client-order-drafts'
import { ask } from '../../../state/dialogs'
import { whyCannotTrade } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { dock, useDock } from '../../../state/workspace'
import { Confirmation } from '../../../ui/confirmation'
import { DraftTable } from './draft-table'
import { DraftTotals } from './draft-totals'
import { ordersIn, sendDrafts, useReviewedDrafts, warningsIn } from './review-drafts'
import { reasonLines } from './send-changes'

const { basket, clientOrders: words, risk } = text

function askToClear(rows: number): void {
  ask({ title: words.clearTitle(rows), lines: [], label: basket.remove, run: () => removeDrafts(() => true) })
}

/** The rows that wait to be corrected or sent. `entry` is the panel's own part of the toolbar. */
export function Drafts({ entry, outcome }: { readonly entry: ReactNode; readonly outcome: ReactNode }): ReactNode {
  const { busy, unread, loads } = useDrafts()
  const reviewed = useReviewedDrafts()
  const disabledReason = useTerminal(whyCannotTrade)
  const isMaximised = useDock(({ maximised }) => maximised)
  const [orders, failing] = [ordersIn(reviewed), reviewed.filter(({ fault }) => fault)]
  const taken = new Set(failing.flatMap(({ row, fault }) => (fault?.isTaken ? row.line : [])))
  const frame = useRef<HTMLDivElement>(null)
  const [marked, setMarked] = useState<{ readonly line?: number; readonly focus?: boolean }>({})
  const [confirming, setConfirming] = useState<number | null>(null)
  // The question closes if an order stops being ready while it is open.
  if (confirming !== null && (confirming !== orders.length || disabledReason !== null)) setConfirming(null)
  useEffect(() => {
    const table = frame.current?.querySelector('.data-table')
    if (table && table.scrollHeight > table.clientHeight + 1) dock()?.maximise('client-orders', true)
  }, [loads])
  useEffect(() => () => dock()?.maximise('client-orders', false), [])
  // Only a load moves the mark, so that the table does not scroll away from a row that has just been corrected.
  useEffect(() => setMarked({ line: failing[0]?.row.line }), [loads])
  useEffect(() => {
    const row = marked.focus ? frame.current?.querySelector('[aria-current=true]') : null
    const cell = row?.querySelector<HTMLElement>('[aria-invalid=true]') ?? row?.querySelector<HTMLElement>('[name=qty]')
    cell?.focus()
  }, [marked])

  function showNextFailing(): void {
    const next = failing.find(({ row }) => row.line > (marked.focus ? (marked.line ?? 0) : 0)) ?? failing[0]
    setMarked({ line: next?.row.line, focus: true })
  }

  function send(): void {
    setConfirming(null)
    // The few rows that come back do not need the whole window, and the dealer now needs the market.
    dock()?.maximise('client-orders', false)
    void sendDrafts(new Set(orders.map(({ reference }) => reference)))
  }

  const unreadColumns = unread.length > 0 && <p className="warning">{basket.unread(unread)}</p>
  return (
    <div className="client-orders" ref={frame}>
      <div className="toolbar">
        {entry}
        <span className="client-order-actions">
          <button type="button" onClick={() => dock()?.maximise('client-orders', !isMaximised)}>
            {isMaximised ? basket.restore : basket.maximise}
          </button>
          <button type="button" disabled={busy !== null} onClick={() => askToClear(reviewed.length)}>
            {basket.clear}
          </button>
          <button
            type="button"
            className="primary"
            disabled={orders.length === 0 || busy !== null || disabledReason !== null}
            onClick={() => setConfirming(orders.length)}
          >
            {busy === 'sending' ? risk.sending : words.send(orders.length)}
          </button>
        </span>
      </div>
      <div className="client-order-status">
        {failing.length > 0 && busy === null && (
          <button type="button" className="bad" onClick={showNextFailing}>
            {basket.mustFix(failing.length)}
          </button>
        )}
        {taken.size > 0 && busy === null && (
          <button type="button" onClick={() => removeDrafts(({ line }) => taken.has(line))}>
            {words.removeEntered(taken.size)}
          </button>
        )}
        {outcome}
        {unreadColumns}
        {disabledReason !== null && <span className="bad">{disabledReason}</span>}
      </div>
      <DraftTable reviewed={reviewed} marked={marked.line} />
      {confirming !== null && (
        <Confirmation
          title={words.sendTitle(orders.length)}
          action={{ label: risk.send, run: send }}
          onClose={() => setConfirming(null)}
        >
          <DraftTotals orders={orders} />
          {reasonLines(warningsIn(reviewed)).map((line) => (
            <p key={line} className="warning">
              {line}
            </p>
          ))}
          {failing.length > 0 && <p className="warning">{words.leftBehind(failing.length)}</p>}
          {unreadColumns}
        </Confirmation>
      )}
    </div>
  )
}
