import { type ReactNode, useMemo } from 'react'
import { accountKey } from '#shared/market/account'
import type { ClientAccount } from '#shared/market/client-account'
import type { ReadAccounts, ReadHoldings } from '#shared/protocol/account-files'
import { text } from '#shared/text/catalogue'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { ACCOUNT_COLUMNS, type AccountLine, holdingColumns, holdingKey, lineKey, linesOf } from './account-columns'

const { accounts: words } = text

const MAX_NAMED: number = 8
const COLUMNS: readonly Column<AccountLine>[] = ACCOUNT_COLUMNS.filter(({ id }) => id !== 'used' && id !== 'left')

export function AccountsPreview({ accounts, restricted }: ReadAccounts): ReactNode {
  const rows = useMemo(() => accounts.flatMap(linesOf), [accounts])
  const unlimited = new Set(rows.filter(({ buyingPower }) => buyingPower === null).map(({ account }) => account))
  return (
    <>
      {rows.length > 0 && (
        <DataTable id="accounts-preview" label={words.title} rows={rows} columns={COLUMNS} rowKey={lineKey} />
      )}
      {restricted && (
        <p>
          <span className="soft">{words.firmRestricted}</span> {restricted.join(' ') || words.nothingRestricted}
        </p>
      )}
      {unlimited.size > 0 && <p className="warning">{words.withoutLimit(unlimited.size)}</p>}
    </>
  )
}

export function HoldingsPreview({
  holdings,
  known,
}: ReadHoldings & { readonly known: readonly ClientAccount[] }): ReactNode {
  const columns = useMemo(() => holdingColumns(known), [known])
  const keys = new Set(known.map(({ id }) => accountKey(id)))
  const unknown = [...new Set(holdings.map(({ account }) => account))].filter((id) => !keys.has(accountKey(id)))
  return (
    <>
      {holdings.length > 0 && (
        <DataTable id="holdings-preview" label={words.holdings} rows={holdings} columns={columns} rowKey={holdingKey} />
      )}
      {unknown.length > 0 && (
        <p className="warning">{words.unknownAccounts(unknown.slice(0, MAX_NAMED), unknown.length - MAX_NAMED)}</p>
      )}
    </>
  )
}
