import { type ReactNode, useState } from 'react'
import { sameAccount } from '#shared/market/account'
import { formatBlockShares } from '#shared/market/block-shares'
import type { ClientOrder } from '#shared/market/client-order'
import { ORDER_SIDES } from '#shared/market/order'
import { formatSecond } from '#shared/market/time'
import type { ClientOrderCells } from '#shared/protocol/client-order-rows'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { removeDrafts } from '../../../state/client-order-drafts'
import { failureOf } from '../../../state/connection'
import { showNotice } from '../../../state/dialogs'
import { formatFor, termsFor, whyCannotTrade } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { Dialog } from '../../../ui/dialog'
import { Failure, SelectField, textFieldsOf } from '../../../ui/labelled'
import { deal } from '../sending/pending-requests'
import { cellFault, orderFault, parseRows } from './check-rows'
import { planText, scheduleSentences } from './client-order-text'
import { PLACEHOLDERS } from './draft-table'
import { DraftTotals } from './draft-totals'
import { PlanField } from './plan-field'

const { clientOrders: words, names } = text
const { fields } = words

function blankCells({ clientOrders, selected }: TerminalState): ClientOrderCells {
  let number = 1
  while (clientOrders.has(`CO${number}`)) number++
  const plan = words.plans.only.close
  return {
    reference: `CO${number}`,
    received: '',
    account: '',
    code: selected,
    side: '',
    qty: '',
    price: '',
    plan,
    block: '',
  }
}

function cellsOf({
  reference,
  received,
  account,
  shares,
  code,
  side,
  qty,
  price,
  plan,
}: ClientOrder): ClientOrderCells {
  return {
    reference,
    received: formatSecond(received),
    account: shares ? formatBlockShares(shares) : (account ?? ''),
    code,
    side,
    qty: count(qty),
    price: price === null ? '' : formatFor(code)(price),
    plan: planText(plan),
    block: '',
  }
}

/** The account cell has no room for each client's own reference, so those come from the order that is corrected. */
function withShareReferences(order: ClientOrder, was: ClientOrder | undefined): ClientOrder {
  const earlier = [...(was?.shares ?? [])]
  const shares = order.shares?.map((share) => {
    const place = earlier.findIndex(({ account }) => sameAccount(account, share.account))
    return place < 0 ? share : { ...share, reference: earlier.splice(place, 1)[0]?.reference }
  })
  return shares ? { ...order, shares } : order
}

/** The order, or why there is none. */
function orderIn(cells: ClientOrderCells, state: TerminalState): ClientOrder | string {
  const [parsed] = parseRows([{ line: 1, cells }], state)
  if (!parsed || [cells.code, cells.side, cells.qty].includes('')) return words.unfinished
  if (!('order' in parsed)) return cellFault(parsed).reason
  return whyCannotTrade(state) ?? orderFault(parsed.order, state)?.reason ?? parsed.order
}

interface EntryDialogProps {
  /** A rejected order to correct and send again. */
  readonly rejected?: ClientOrder
  onClose(): void
}

export function EntryDialog({ rejected, onClose }: EntryDialogProps): ReactNode {
  const state = useTerminal()
  const [cells, setCells] = useState(() => (rejected ? cellsOf(rejected) : blankCells(state)))
  const [failure, setFailure] = useState<string | null>(null)
  const [sent, setSent] = useState<ClientOrder | null>(null)
  const order = sent ?? orderIn(cells, state)

  function change(changed: ClientOrderCells): void {
    setCells(changed)
    setFailure(null)
  }

  async function send(ready: ClientOrder): Promise<void> {
    setSent(ready)
    const answer = await deal({ do: 'client-order', clientOrder: withShareReferences(ready, rejected) })
    const reason = answer && failureOf(answer, formatFor(ready.code))
    setSent(null)
    setFailure(reason)
    if (!answer || reason !== null) return
    if (rejected)
      removeDrafts(
        (row) => row.failure !== undefined && (row.cells.block || row.cells.reference) === rejected.reference,
      )
    showNotice(words.entered(ready.reference))
    onClose()
  }

  const field = textFieldsOf(cells, change)
  return (
    <Dialog
      className="client-order-dialog"
      title={rejected ? words.mendTitle(rejected.reference) : words.newTitle}
      action={{
        label: sent ? text.risk.sending : text.risk.send,
        waiting: sent !== null || typeof order === 'string',
        run: () => typeof order !== 'string' && send(order),
      }}
      onClose={onClose}
    >
      <div className="fields">
        {field('reference', fields.reference)}
        {field('received', fields.received, PLACEHOLDERS.received)}
        {field('account', fields.account, PLACEHOLDERS.account)}
      </div>
      <p className="soft">{words.blockHint}</p>
      <div className="fields">
        {field('code', fields.code)}
        <SelectField
          label={fields.side}
          value={cells.side}
          choices={cells.side === '' ? ['', ...ORDER_SIDES] : ORDER_SIDES}
          nameOf={(choice) => new Map(Object.entries(names.side)).get(choice) ?? ''}
          onChange={(side) => change({ ...cells, side })}
        />
        {field('qty', fields.qty)}
        {field('price', fields.price, PLACEHOLDERS.price)}
      </div>
      <PlanField value={cells.plan} placeholder={words.plans.byHand} onChange={(plan) => change({ ...cells, plan })} />
      <div className="client-order-preview">
        {typeof order === 'string' ? (
          <p className={order === words.unfinished ? 'soft' : 'bad'}>{order}</p>
        ) : (
          <>
            <p>
              {order.code} {termsFor(order.code)?.name}
            </p>
            <DraftTotals orders={[order]} />
            {order.shares && <p>{formatBlockShares(order.shares)}</p>}
            {order.plan.length > 0 && scheduleSentences(order, state).map((line) => <p key={line}>{line}</p>)}
          </>
        )}
        <Failure>{failure}</Failure>
      </div>
    </Dialog>
  )
}
