import { type ReactNode, useMemo } from 'react'
import { isManual } from '#shared/market/events'
import type { Fill } from '#shared/protocol/views'
import { checkTradeRejection } from '#shared/rules/manual-trades'
import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { ask, showError } from '../../../state/dialogs'
import { formatFor, quotedIn, whyCannotCancel } from '../../../state/selectors'
import { type TerminalState, useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { NONE } from '../../../widgets/figures'
import {
  ACCOUNT,
  CODE,
  DEAL_SOURCE,
  isFuture,
  type Numbered,
  newestFirst,
  PRICE,
  QTY,
  SIDE,
  timeColumn,
  valueColumn,
} from '../../../widgets/shared-columns'
import { deal, pendingChange, usePending } from '../sending/pending-requests'

const { blotter, columns, manualTrade, names } = text

/** Null if the counterparty can reject the trade now. */
function whyCannotReject({ code, rejectable }: Fill, state: TerminalState): string | null {
  const refusal = rejectable && checkTradeRejection(rejectable, quotedIn(state, code))
  return whyCannotCancel(state) ?? (refusal && text.refusal(refusal, formatFor(code)))
}

function confirmRejection(id: string): void {
  async function run(): Promise<void> {
    const answer = await deal({ do: 'reject-trade', id })
    const failure = answer && failureOf(answer)
    if (failure !== null) showError(failure)
  }
  ask({ title: text.risk.confirmReject, lines: [text.risk.rejectionIsFinal(id)], label: manualTrade.reject, run })
}

function isRejected(fill: Fill, { notices }: TerminalState): boolean {
  return notices.some(({ kind, order }) => kind === 'trade-rejected' && order === fill.order)
}

function Rejection({ fill }: { readonly fill: Fill }): ReactNode {
  const { order: id } = fill
  const rejected = useTerminal((state) => isRejected(fill, state))
  const change = usePending(({ pending }) => pendingChange(pending, id))
  const disabledReason = useTerminal((state) => (change ? text.risk.pending[change] : whyCannotReject(fill, state)))
  if (rejected) return <span className="bad">{manualTrade.rejected}</span>
  if (!fill.rejectable) return null
  return (
    <>
      <RowAction
        label={manualTrade.reject}
        name={manualTrade.rejectTrade(id)}
        disabledReason={disabledReason}
        run={() => confirmRejection(id)}
      />{' '}
      <span className="soft">{disabledReason}</span>
    </>
  )
}

const TRADE: readonly Column<Fill>[] = [
  timeColumn(({ at }) => at),
  { id: 'order', heading: columns.order, width: 4.5, cell: ({ order }) => order },
  ACCOUNT,
  CODE,
  SIDE,
  PRICE,
  QTY,
]

const COLUMNS: readonly Column<Fill>[] = [
  ...TRADE,
  valueColumn(columns.consideration),
  { id: 'counterparty', heading: blotter.counterparty, width: 8, cell: ({ counterparty }) => counterparty ?? NONE },
  { id: 'flag', heading: columns.flag, width: 13, cell: ({ flag }) => `${flag} ${names.tradeFlag[flag]}` },
  {
    id: 'action',
    heading: columns.action,
    overflow: 'wraps',
    cell: (fill) => isManual(fill.flag) && <Rejection fill={fill} />,
    text: (fill) => (isManual(fill.flag) && isRejected(fill, useTerminal.getState()) ? manualTrade.rejected : ''),
  },
]

const COMPANY_COLUMNS: readonly Column<Fill>[] = [...TRADE, DEAL_SOURCE]

function TradeTable({ label, futuresOnly }: { readonly label: string; readonly futuresOnly?: boolean }): ReactNode {
  const fills = useTerminal(({ fills }) => fills)
  const rows = useMemo(() => newestFirst(futuresOnly ? fills.filter(isFuture) : fills), [fills, futuresOnly])
  const shown = futuresOnly ? COMPANY_COLUMNS : COLUMNS
  return (
    <DataTable<Numbered<Fill>>
      id={futuresOnly ? 'company-trades' : 'trades'}
      label={label}
      rows={rows}
      columns={shown}
      rowKey={({ serial }) => serial}
      empty={blotter.noTrades}
    />
  )
}

export function Trades(): ReactNode {
  return <TradeTable label={blotter.trades} />
}

export function CompanyTrades(): ReactNode {
  return <TradeTable label={text.futures.companyTrades} futuresOnly />
}
