import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { isLive } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { DataTable } from '../../../ui/data-table'
import { CODE } from '../../../widgets/shared-columns'

export function AuctionBoard(): ReactNode {
  const [orders, clientOrders] = [useTerminal(({ orders }) => orders), useTerminal(({ clientOrders }) => clientOrders)]
  const open = [
    ...[...orders.values()].filter(isLive),
    ...[...clientOrders.values()].filter(({ status }) => status === 'open'),
  ]
  const rows = [...new Set(open.map(({ code }) => code))].map((code) => ({ code }))
  const { title, empty } = text.auctionBoard
  return (
    <DataTable
      id="auction-board"
      label={title}
      rows={rows}
      columns={[CODE]}
      rowKey={({ code }) => code}
      empty={empty}
    />
  )
}
