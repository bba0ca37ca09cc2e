import type { ReactNode } from 'react'
import type { RefusedCheck } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import { formatFor } from '../../../state/selectors'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { RowAction } from '../../../ui/row-action'
import { requestSummary } from '../../../widgets/live-question'
import { timeColumn } from '../../../widgets/shared-columns'
import { showAccounts } from './accounts-view'
import { askOverride } from './override'
import { useRefusedChecks } from './use-desk-inquiry'

const { supervision: words } = text

function refusalText({ refusal, code }: RefusedCheck): string {
  return text.refusal(refusal, formatFor(code))
}

function orderText({ request }: RefusedCheck): string {
  const reference = 'clientOrder' in request ? request.clientOrder : undefined
  return [typeof reference === 'object' ? reference.reference : reference, requestSummary(request)]
    .filter(Boolean)
    .join(' · ')
}

const COLUMNS: readonly Column<RefusedCheck>[] = [
  timeColumn(({ at }) => at),
  { id: 'dealer', heading: words.sentBy, cell: ({ user }) => user ?? words.byPlan },
  { id: 'order', heading: words.order, cell: orderText },
  { id: 'refusal', heading: words.refusal, overflow: 'wraps', cell: refusalText },
  {
    id: 'override',
    heading: '',
    text: () => '',
    cell: (refused) => (
      <RowAction
        label={words.override}
        name={words.overrideOne(orderText(refused))}
        disabledReason={null}
        run={() => askOverride(refused.check, refusalText(refused))}
      />
    ),
  },
]

export function RefusedChecksTable({ checks }: { readonly checks: readonly RefusedCheck[] }): ReactNode {
  return (
    <DataTable
      id="refused-checks"
      label={words.refusals(0)}
      rows={checks.toReversed()}
      columns={COLUMNS}
      rowKey={({ check }) => check}
      empty={words.noRefusals}
    />
  )
}

/** For the status bar, so that a supervisor sees that refusals are waiting even while the panel is closed. */
export function RefusalsButton(): ReactNode {
  const { length } = useRefusedChecks()
  return (
    length > 0 && (
      <button type="button" className="warning" onClick={() => showAccounts('refusals')}>
        {words.refusals(length)}
      </button>
    )
  )
}
