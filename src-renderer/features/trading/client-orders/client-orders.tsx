import './client-orders.css'
import { type ClipboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import { loadDrafts, useDrafts } from '../../../state/client-order-drafts'
import { whyCannotTrade } from '../../../state/selectors'
import { select, useTerminal } from '../../../state/terminal'
import { FileButton } from '../../../ui/file-button'
import { ClientOrderDetails } from './client-order-details'
import { ClientOrderTable } from './client-order-table'
import { Drafts } from './drafts'
import { EntryDialog } from './entry-dialog'
import { Action, OrderActions } from './order-actions'

const { basket, clientOrders: words } = text

function paste(event: ClipboardEvent): void {
  const pasted = event.clipboardData.getData('text/plain')
  const { target } = event
  if (target instanceof Element && target.closest('dialog')) return
  // A single value pasted into a cell is an ordinary paste.
  if (target instanceof HTMLInputElement && !target.matches('.paste') && !/[\t\n]/.test(pasted.trim())) return
  event.preventDefault()
  void loadDrafts(new File([pasted], basket.pasted))
}

/** The ways to enter client orders, and the switch between those taken and those not sent. */
function Entry(): ReactNode {
  const [waiting, isShown] = [useDrafts(({ rows }) => rows.length), useDrafts(({ isShown }) => isShown)]
  const orders = useTerminal(({ clientOrders }) => clientOrders)
  const taken = useMemo(() => [...orders.values()].filter(({ status }) => status !== 'rejected').length, [orders])
  const disabledReason = useTerminal(whyCannotTrade)
  const [isTyping, setTyping] = useState(false)
  return (
    <>
      <Action label={words.new} disabledReason={disabledReason} run={() => setTyping(true)} />
      <FileButton
        label={basket.open}
        name={words.file}
        accept=".csv,.tsv,.txt,.xlsx,.xlsm"
        onChoose={(file) => loadDrafts(file)}
      />
      <input
        className="paste"
        aria-label={basket.paste}
        placeholder={basket.paste}
        value=""
        onChange={() => undefined}
      />
      {waiting > 0 &&
        [false, true].map((drafts) => (
          <button
            key={String(drafts)}
            type="button"
            aria-pressed={isShown === drafts}
            onClick={() => useDrafts.setState({ isShown: drafts })}
          >
            {drafts ? words.toSend(waiting) : words.taken(taken)}
          </button>
        ))}
      {isTyping && <EntryDialog onClose={() => setTyping(false)} />}
    </>
  )
}

function Outcome(): ReactNode {
  const { outcome, busy } = useDrafts()
  return (
    <span role="status" className={outcome?.tone ?? 'soft'}>
      {busy === 'reading' ? basket.reading : outcome?.message}
    </span>
  )
}

function TakenOrders(): ReactNode {
  const [current, setCurrent] = useState<string | null>(null)
  const [selected, setSelected] = useState<readonly string[]>([])
  const order = useTerminal(({ clientOrders }) => clientOrders.get(current ?? ''))
  const references = useMemo(
    () => (selected.length > 0 || current === null ? selected : [current]),
    [selected, current],
  )
  const choose = useCallback(({ reference, code }: ClientOrderView) => {
    setCurrent(reference)
    select(code)
  }, [])
  return (
    <div className="client-orders">
      <div className="toolbar">
        <Entry />
        <Outcome />
        <OrderActions references={references} />
      </div>
      <ClientOrderTable current={selected.length > 0 ? null : current} onChoose={choose} onSelect={setSelected} />
      {order && <ClientOrderDetails order={order} onClose={() => setCurrent(null)} />}
    </div>
  )
}

export function ClientOrders(): ReactNode {
  const showsDrafts = useDrafts(({ isShown, rows }) => isShown && rows.length > 0)
  const [frame, shown] = [useRef<HTMLDivElement>(null), useRef(showsDrafts)]
  // Changing the view replaces the toolbar, which would leave the keyboard's focus nowhere.
  useEffect(() => {
    if (shown.current !== showsDrafts && document.activeElement === document.body)
      frame.current?.querySelector<HTMLElement>('.paste')?.focus()
    shown.current = showsDrafts
  }, [showsDrafts])
  return (
    <div className="client-orders" ref={frame} onPaste={paste}>
      {showsDrafts ? <Drafts entry={<Entry />} outcome={<Outcome />} /> : <TakenOrders />}
    </div>
  )
}
