import type { ReactNode } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { formatSecond } from '#shared/market/time'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { formatFor } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { orderText } from '../../../widgets/moment-text'
import { STATUS_TONES } from '../../../widgets/shared-columns'
import { averageText, Next } from './client-order-table'

const { clientOrders: words, names } = text

interface DetailsProps {
  readonly order: ClientOrderView
  onClose(): void
}

function childStatus({ status, cancellation }: OrderView): string {
  if (cancellation?.cause === 'end-of-day') return words.statuses.expired
  return status === 'held' ? words.statuses.waiting : names.status[status]
}

function Children({ order }: Pick<DetailsProps, 'order'>): ReactNode {
  const children = useTerminal(useShallow(({ orders }) => order.children.flatMap((id) => orders.get(id) ?? [])))
  return (
    <table>
      <caption>
        {words.children}
        {children.length === 0 && ` · ${words.noChildren}`}
      </caption>
      <tbody>
        {children.toReversed().map((child) => (
          <tr key={child.id}>
            <td className="soft">{formatSecond(child.enteredAt)}</td>
            <td>{child.id}</td>
            <td>{names.orderType[child.type]}</td>
            <td>{orderText(child, formatFor(child.code))}</td>
            <td className="right">{words.childFilled(child.filled)}</td>
            <td className={STATUS_TONES[child.status]}>{childStatus(child)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function Allocation({ order }: Pick<DetailsProps, 'order'>): ReactNode {
  const rows = order.shares?.map((share, place) => ({ ...share, place, filled: order.allocated?.[place] ?? 0 }))
  return (
    rows && (
      <table>
        <caption>
          {words.allocation}
          {order.averagePrice && ` @ ${averageText(order)}`}
        </caption>
        <tbody>
          {rows.map(({ place, account, reference, filled, qty }) => (
            <tr key={place}>
              <td>{account}</td>
              <td className="soft">{reference}</td>
              <td className="right">{words.allocated(filled, qty)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    )
  )
}

/** The chosen order's exchange orders and, for a block, each account's part. */
export function ClientOrderDetails({ order, onClose }: DetailsProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it
    <section className="client-order-details" aria-label={order.reference} tabIndex={0}>
      <p>
        <button type="button" onClick={onClose}>
          {words.hideDetails}
        </button>
        <b>{order.reference}</b> <Next order={order} inFull />
      </p>
      <Children order={order} />
      <Allocation order={order} />
    </section>
  )
}
