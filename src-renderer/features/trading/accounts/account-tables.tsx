import { type ReactNode, useMemo } from 'react'
import type { ClientAccount, Holding } from '#shared/market/client-account'
import { text } from '#shared/text/catalogue'
import { ask, openDialog } from '../../../state/dialogs'
import { requestOnce } from '../../../state/market-actions'
import { useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Empty } from '../../../ui/panel'
import { RowAction } from '../../../ui/row-action'
import { ACCOUNT_COLUMNS, type AccountLine, holdingColumns, holdingKey, lineKey, linesOf } from './account-columns'
import { useAccounts, useCanSupervise } from './use-desk-inquiry'

const { accounts: words } = text

function actionsColumn<Row>(
  nameOf: (row: Row) => string,
  edit: (row: Row) => void,
  remove: (row: Row) => void,
): Column<Row> {
  return {
    id: 'actions',
    heading: '',
    text: () => '',
    cell: (row) => (
      <>
        <RowAction label={words.edit} name={words.editOne(nameOf(row))} disabledReason={null} run={() => edit(row)} />{' '}
        <RowAction
          label={words.remove}
          name={words.removeOne(nameOf(row))}
          disabledReason={null}
          run={() => remove(row)}
        />
      </>
    ),
  }
}

function removeAccount({ id }: ClientAccount): void {
  ask({
    title: words.removeTitle(id),
    lines: [useTerminal.getState().desk.accounts === 1 ? words.removesLast : words.removesAccount],
    label: words.remove,
    run: () => requestOnce({ do: 'set-accounts', remove: [id] }),
  })
}

function holdingName({ account, code }: Holding): string {
  return `${account} ${code}`
}

function removeHolding(holding: Holding): void {
  ask({
    title: words.removeTitle(holdingName(holding)),
    lines: [words.removesHolding],
    label: words.remove,
    run: () => requestOnce({ do: 'set-accounts', holdings: [{ ...holding, qty: 0, borrowed: 0 }] }),
  })
}

/** The buttons come early, because the table is wider than most panels. */
const SUPERVISOR_COLUMNS: readonly Column<AccountLine>[] = ACCOUNT_COLUMNS.toSpliced(
  2,
  0,
  actionsColumn(
    ({ account }) => account.id,
    ({ account }) => openDialog({ name: 'account', account }),
    ({ account }) => removeAccount(account),
  ),
)

const HOLDING_ACTIONS: Column<Holding> = actionsColumn(
  holdingName,
  (holding) => openDialog({ name: 'holding', holding }),
  removeHolding,
)

export function AccountsTable(): ReactNode {
  const { accounts, isLoaded, failure } = useAccounts('usage')
  const canEdit = useCanSupervise()
  const rows = useMemo(() => accounts.flatMap(linesOf), [accounts])
  if (!isLoaded) return <Empty>{failure ?? words.reading}</Empty>
  return (
    <DataTable
      id="accounts"
      label={words.title}
      rows={rows}
      columns={canEdit ? SUPERVISOR_COLUMNS : ACCOUNT_COLUMNS}
      rowKey={lineKey}
      empty={`${words.none} ${canEdit ? words.howToAdd : words.askSupervisor}`}
    />
  )
}

export function HoldingsTable(): ReactNode {
  const { accounts, holdings, isLoaded, failure } = useAccounts('holdings')
  const canEdit = useCanSupervise()
  const columns = useMemo(
    () => [...holdingColumns(accounts), ...(canEdit ? [HOLDING_ACTIONS] : [])],
    [accounts, canEdit],
  )
  if (!isLoaded) return <Empty>{failure ?? words.reading}</Empty>
  return (
    <DataTable
      id="holdings"
      label={words.holdings}
      rows={holdings}
      columns={columns}
      rowKey={holdingKey}
      empty={`${words.noHoldings} ${canEdit ? words.howToAdd : words.askSupervisor}`}
      footer={holdings.length > 0 && words.startOfDay}
    />
  )
}
