import { type ReactNode, useMemo, useState } from 'react'
import { formatBlockShares } from '#shared/market/block-shares'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { amendedOrder } from '#shared/risk/client-order-checks'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useTerminal } from '../../../state/terminal'
import { Confirmation } from '../../../ui/confirmation'
import { Dialog } from '../../../ui/dialog'
import { textFieldsOf } from '../../../ui/labelled'
import { amendmentFormOf, BLANK_AMENDMENT, changeIn } from './amendment'
import { accountText, amendmentSentences, limitText, planText } from './client-order-text'
import { PlanField } from './plan-field'
import { type ChangeRequest, reasonLines, sendChanges } from './send-changes'

const { clientOrders: words } = text

interface ChangeProps {
  /** They stay up to date while the dialog is open. */
  readonly orders: readonly ClientOrderView[]
  onClose(): void
}

function sumOf(orders: readonly ClientOrderView[], field: 'qty' | 'filled' | 'locked'): number {
  return orders.reduce((sum, order) => sum + order[field], 0)
}

/** What can no longer be taken back. */
function Committed({ orders }: Pick<ChangeProps, 'orders'>): ReactNode {
  const [filled, locked, [only]] = [sumOf(orders, 'filled'), sumOf(orders, 'locked'), orders]
  return (
    <>
      {only && orders.length === 1 && (
        <p>
          {[
            accountText(only),
            only.code,
            `${text.names.side[only.side]} ${count(only.qty)}`,
            limitText(only),
            planText(only.plan),
          ].join(' · ')}
        </p>
      )}
      <p>{filled > 0 ? words.hasFilled(filled) : words.nothingFilled}</p>
      {locked > 0 && <p className="warning">{words.locked(locked)}</p>}
    </>
  )
}

export function CancelDialog({ orders, onClose }: ChangeProps): ReactNode {
  const references = orders.map(({ reference }) => reference)
  function run(): void {
    onClose()
    void sendChanges(
      references.map((reference) => ({ do: 'cancel-client-order', reference })),
      words.cancelled,
    )
  }
  return (
    <Confirmation
      title={words.cancelTitle(references)}
      action={{ label: words.cancelThem(orders.length), run }}
      onClose={onClose}
    >
      <Committed orders={orders} />
      <p>{words.cancels(sumOf(orders, 'qty') - sumOf(orders, 'filled') - sumOf(orders, 'locked'))}</p>
    </Confirmation>
  )
}

export function AmendDialog({ orders, onClose }: ChangeProps): ReactNode {
  const only = orders.length === 1 ? orders[0] : undefined
  const [initial] = useState(() => (only ? amendmentFormOf(only) : BLANK_AMENDMENT))
  const [form, setForm] = useState(initial)
  const changes = useMemo(() => {
    // Only what the dealer has edited is sent, so that it cannot undo a change from another window.
    const edited = (name: keyof typeof form): string => (form[name] === initial[name] ? '' : form[name].trim())
    const typed = { qty: edited('qty'), price: edited('price'), plan: edited('plan'), shares: edited('shares') }
    return orders.map((order) => ({ order, change: changeIn(typed, order, useTerminal.getState()) }))
  }, [form, initial, orders])
  const faults = changes.flatMap(({ order, change }) =>
    typeof change === 'string' ? [[order.reference, change] as const] : [],
  )
  const ready = changes.flatMap(({ order, change }) => (change && typeof change !== 'string' ? { order, change } : []))
  const amended = only && ready[0] && amendedOrder(only, ready[0].change)
  const lockedUnder = (term: 'price' | 'plan'): number =>
    sumOf(
      ready.flatMap(({ order, change }) => (term in change ? order : [])),
      'locked',
    )
  const [keepLimit, keepPlan] = [lockedUnder('price'), lockedUnder('plan')]

  function run(): void {
    onClose()
    const requests = ready.map(
      ({ order: { reference }, change }): ChangeRequest => ({ do: 'amend-client-order', reference, ...change }),
    )
    void sendChanges(requests, words.amended)
  }

  const field = textFieldsOf(form, setForm)
  return (
    <Dialog
      className="client-order-dialog"
      title={words.amendTitle(orders.map(({ reference }) => reference))}
      action={{ label: words.amendThem, waiting: faults.length > 0 || ready.length === 0, run }}
      onClose={onClose}
    >
      <Committed orders={orders} />
      <div className="fields">
        {field('qty', words.fields.qty, words.unchanged)}
        {field('price', words.fields.price, words.unchanged)}
      </div>
      <p className="soft">{words.amendHint}</p>
      <PlanField value={form.plan} placeholder={words.unchanged} onChange={(plan) => setForm({ ...form, plan })} />
      {initial.shares !== '' && <div className="fields">{field('shares', words.shares, words.unchanged)}</div>}
      <div className="client-order-preview">
        {reasonLines(faults).map((line) => (
          <p key={line} className="bad">
            {line}
          </p>
        ))}
        {faults.length + ready.length === 0 && <p className="soft">{words.nothingChanged}</p>}
        {amended?.shares && <p>{formatBlockShares(amended.shares)}</p>}
        {keepLimit > 0 && <p className="warning">{words.keepLimit(keepLimit)}</p>}
        {keepPlan > 0 && <p className="warning">{words.keepPlan(keepPlan)}</p>}
        {only &&
          ready[0] &&
          amendmentSentences(only, ready[0].change, useTerminal.getState()).map((line) => <p key={line}>{line}</p>)}
      </div>
    </Dialog>
  )
}
