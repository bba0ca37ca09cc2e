import type { ReactNode } from 'react'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { explainOrder } from '../../../state/order-inquiry'
import { isLive, useCan } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { RowAction } from '../../../ui/row-action'
import { STATUS_TONES } from '../../../widgets/shared-columns'
import { pendingChange, usePending } from '../sending/pending-requests'
import type { Exposure } from '../ticket/pre-trade-checks'
import { useExposure } from '../ticket/use-exposure'
import { act, type OrderAction, waitFor, whyCannotActivate, whyNotAllowed } from './order-actions'
import { storyOf } from './order-story'

const { blotter, futures, investigation, names } = text

interface OfOrder {
  readonly order: OrderView
}

/** A placeholder for an id that the host has not given yet. */
export const UNKNOWN_ID: string = '?'

function isUnknown(id: string, { unknown }: TerminalState): boolean {
  return [...unknown].some(([serial, request]) => ('id' in request ? request.id : `${UNKNOWN_ID}${serial}`) === id)
}

function storyIn(order: OrderView, state: TerminalState, exposure?: Exposure): string {
  return isUnknown(order.id, state) ? text.link.unknownStory : storyOf(order, state, exposure)
}

export function storyText(order: OrderView): string {
  return storyIn(order, useTerminal.getState())
}

function PlainStory({ order, exposure }: OfOrder & { readonly exposure?: Exposure }): ReactNode {
  return useTerminal((state) => storyIn(order, state, exposure))
}

/** Only an inactive or held order's text depends on the dealer's limits, which are too slow to track in every row. */
function StoryWithLimits({ order }: OfOrder): ReactNode {
  return <PlainStory order={order} exposure={useExposure()} />
}

export function Story({ order }: OfOrder): ReactNode {
  return order.status === 'inactive' || order.status === 'held' ? (
    <StoryWithLimits order={order} />
  ) : (
    <PlainStory order={order} />
  )
}

interface StatusWords {
  readonly name: string
  readonly tone: string
  readonly conversion?: string
  readonly validity?: string
}

function statusOf(order: OrderView, unknown: boolean, change: ReturnType<typeof pendingChange>): StatusWords {
  const { status, awaiting, outlook, converted, validity = 'day' } = order
  if (unknown) return { name: text.link.unknown, tone: 'bad' }
  if (change) return { name: text.risk.pending[change], tone: 'warning' }
  if (awaiting) return { name: text.wire.awaited[awaiting], tone: 'warning' }
  const name = status === 'held' ? blotter.held : outlook ? blotter.queued(outlook.position) : names.status[status]
  return {
    name: status === 'inactive' && converted ? '' : name,
    tone: STATUS_TONES[status],
    conversion: converted ? names.conversion[converted] : undefined,
    validity: validity === 'day' ? undefined : names.shortValidity[validity],
  }
}

export function statusText(order: OrderView): string {
  const change = pendingChange(usePending.getState().pending, order.id)
  const { name, conversion, validity } = statusOf(order, isUnknown(order.id, useTerminal.getState()), change)
  return [name, conversion, validity].filter(Boolean).join(' ')
}

export function Status({ order }: OfOrder): ReactNode {
  const change = usePending(({ pending }) => pendingChange(pending, order.id))
  const unknown = useTerminal((state) => isUnknown(order.id, state))
  const { name, tone, conversion, validity } = statusOf(order, unknown, change)
  return (
    <>
      {name && <span className={tone}>{name}</span>}
      {conversion && <mark>{conversion}</mark>}
      {validity && <mark title={names.validity[order.validity ?? 'day']}>{validity}</mark>}
    </>
  )
}

interface ActionProps extends OfOrder {
  readonly action: OrderAction
  readonly label: string
  /** Given for Activate, which must meet the dealer's limits. */
  readonly exposure?: Exposure
  name(id: string): string
}

function Action({ order, action, label, name, exposure }: ActionProps): ReactNode {
  const waiting = usePending(({ pending }) => waitFor(action, order, pending))
  const disabledReason = useTerminal(
    (state) => waiting ?? (exposure ? whyCannotActivate(order, state, exposure) : whyNotAllowed(action, order, state)),
  )
  return (
    <RowAction label={label} name={name(order.id)} disabledReason={disabledReason} run={() => act(action, order)} />
  )
}

function Activate({ order }: OfOrder): ReactNode {
  const exposure = useExposure()
  return (
    <Action order={order} action="activate" label={futures.activate} name={futures.activateOrder} exposure={exposure} />
  )
}

export function Actions({ order }: OfOrder): ReactNode {
  const ending =
    order.status === 'held'
      ? { label: blotter.withdraw, name: blotter.withdrawOrder }
      : { label: blotter.cancel, name: blotter.cancelOrder }
  const replaying = useTerminal(({ replay }) => replay !== null)
  const why = useCan('explain') && order.status !== 'held' && (
    <RowAction
      label={investigation.whyShort}
      name={investigation.whyOf(order.id)}
      disabledReason={null}
      run={() => explainOrder(order.id)}
    />
  )
  if (!isLive(order) || replaying) return why
  return (
    <>
      {why}
      {order.status === 'inactive' && <Activate order={order} />}
      <Action order={order} action="amend" label={blotter.amend} name={blotter.amendOrder} />
      <Action order={order} action="cancel" {...ending} />
    </>
  )
}
