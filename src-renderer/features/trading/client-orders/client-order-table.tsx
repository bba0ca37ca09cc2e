import { memo, type ReactNode, useMemo } from 'react'
import { averageOf, slippage } from '#shared/market/execution-quality'
import { NO_MONEY } from '#shared/market/money'
import { formatPrice } from '#shared/market/price'
import { formatMinute } from '#shared/market/time'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { Quote } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import { theRow } from '../../../ui/cells'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { CODE, QTY, SIDE } from '../../../widgets/shared-columns'
import { accountText, limitText, nextSentences, planText, type ShownStatus, shownStatus } from './client-order-text'

const { clientOrders: words, columns } = text
const AVERAGE_DECIMALS: number = 4

type Benchmark = keyof typeof words.slippage
type OrderColumn = Column<ClientOrderView>

/** Sorted by status, the orders that need the dealer come first. */
const TONES: Readonly<Record<ShownStatus, string>> = {
  rejected: 'bad',
  blocked: 'bad',
  cancelling: 'warning',
  working: '',
  waiting: '',
  expired: 'warning',
  cancelled: 'soft',
  filled: 'good',
}

function benchmarkIn(quote: Quote | undefined, name: Benchmark): string | null {
  if (!quote || quote.lacks?.includes(name === 'open' ? 'open' : 'statistics')) return null
  if (name === 'vwap') return averageOf(NO_MONEY.plus(quote.turnover), quote.volume)
  const price = quote[name]
  return price === null ? null : formatPrice(price)
}

function slippageText({ side, averagePrice, code }: ClientOrderView, name: Benchmark, state: TerminalState): string {
  return (averagePrice && slippage(side, averagePrice, benchmarkIn(state.quotes.get(code), name))) ?? ''
}

function Slippage({ order, name }: { readonly order: ClientOrderView; readonly name: Benchmark }): ReactNode {
  const points = useTerminal((state) => slippageText(order, name, state))
  return Number(points) > 0 ? <span className="warning">+{points}</span> : points
}

interface NextProps {
  readonly order: ClientOrderView
  /** A row has room for only the first sentence. */
  readonly inFull?: boolean
}

export function Next({ order, inFull }: NextProps): ReactNode {
  const sentences = useTerminal((state) =>
    nextSentences(order, state)
      .slice(0, inFull ? undefined : 1)
      .join(' '),
  )
  return (
    <span className={order.refusal ? 'bad' : order.waiting || order.filledBeyondLimit ? 'warning' : 'soft'}>
      {sentences}
    </span>
  )
}

export function averageText({ averagePrice }: ClientOrderView): string {
  return averagePrice === null ? '' : NO_MONEY.plus(averagePrice).toFixed(AVERAGE_DECIMALS)
}

function wordsColumn(id: string, heading: string, width: number, of: (order: ClientOrderView) => string): OrderColumn {
  return { id, heading, width, fits: of, sortBy: of, cell: of }
}

function qtyColumn(id: 'filled' | 'working' | 'left', heading: string): OrderColumn {
  const cell: OrderColumn['cell'] = (order) => (order[id] > 0 ? count(order[id]) : <span className="soft">0</span>)
  return { id, heading, width: 4.9, right: true, sortBy: (order) => order[id], cell }
}

function slippageColumn(name: Benchmark): OrderColumn {
  const now = (order: ClientOrderView): string => slippageText(order, name, useTerminal.getState())
  return {
    id: `slippage-${name}`,
    heading: words.slippage[name],
    width: 4,
    right: true,
    cell: (order) => <Slippage order={order} name={name} />,
    text: now,
    sortBy: (order) => Number(now(order)),
  }
}

const COLUMNS: readonly OrderColumn[] = [
  wordsColumn('reference', words.fields.reference, 4, ({ reference }) => reference),
  {
    id: 'received',
    heading: words.fields.received,
    width: 3.6,
    sortBy: ({ received }) => received,
    cell: ({ received }) => <span className="soft">{formatMinute(received)}</span>,
  },
  wordsColumn('account', words.fields.account, 4, accountText),
  CODE,
  SIDE,
  QTY,
  {
    id: 'limit',
    heading: words.fields.price,
    width: 4,
    right: true,
    sortBy: ({ price }) => price ?? 0,
    cell: limitText,
  },
  { ...wordsColumn('plan', words.fields.plan, 6, ({ plan }) => planText(plan)), fits: undefined },
  {
    id: 'status',
    heading: columns.status,
    width: 4.6,
    sortBy: (order) => Object.keys(TONES).indexOf(shownStatus(order)),
    cell: (order) => <span className={TONES[shownStatus(order)]}>{words.statuses[shownStatus(order)]}</span>,
  },
  qtyColumn('filled', columns.filled),
  qtyColumn('working', words.working),
  qtyColumn('left', words.left),
  {
    id: 'average',
    heading: words.average,
    width: 4.6,
    right: true,
    sortBy: (order) => Number(order.averagePrice),
    cell: averageText,
  },
  slippageColumn('open'),
  slippageColumn('close'),
  slippageColumn('vwap'),
  {
    id: 'next',
    heading: words.next,
    overflow: 'wraps',
    cell: (order) => <Next order={order} />,
    text: (order) => nextSentences(order, useTerminal.getState()).join(' '),
  },
]

interface ClientOrderTableProps {
  readonly current: string | null
  onChoose(order: ClientOrderView): void
  onSelect(references: readonly string[]): void
}

function Table({ current, onChoose, onSelect }: ClientOrderTableProps): ReactNode {
  const orders = useTerminal(({ clientOrders }) => clientOrders)
  return (
    <DataTable
      id="client-orders"
      label={words.title}
      rows={useMemo(() => [...orders.values()], [orders])}
      columns={COLUMNS}
      rowKey={({ reference }) => reference}
      look={({ reference }) => ({ selected: reference === current })}
      cellsRead={theRow}
      onChoose={onChoose}
      onSelect={onSelect}
      empty={words.empty}
    />
  )
}

export const ClientOrderTable = memo(Table)
