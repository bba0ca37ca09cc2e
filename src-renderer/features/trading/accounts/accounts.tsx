import type { ReactNode } from 'react'
import type { AccountView } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { useAccountsAnswer } from './use-desk-inquiry'

const { accounts: words } = text

const COLUMNS: readonly Column<AccountView>[] = [
  { id: 'account', heading: words.account, cell: ({ id }) => id },
  { id: 'name', heading: words.name, cell: ({ name }) => name },
]

export function Accounts(): ReactNode {
  const answer = useAccountsAnswer(false)
  const rows = answer?.outcome === 'done' ? answer.accounts.accounts : []
  return (
    <DataTable
      id="accounts"
      label={words.title}
      rows={rows}
      columns={COLUMNS}
      rowKey={({ id }) => id}
      empty={words.none}
    />
  )
}
