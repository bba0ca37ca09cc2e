import { create } from 'zustand'
import type { AccountFileKind } from '#shared/protocol/account-files'
import { dock } from '../../../state/workspace'

export type AccountsTab = AccountFileKind | 'restricted' | 'refusals'

export const useAccountsTab = create<{ readonly tab: AccountsTab }>(() => ({ tab: 'accounts' }))

/** Opens the Accounts panel, if it is closed, on one of its tables. */
export function showAccounts(tab: AccountsTab): void {
  useAccountsTab.setState({ tab })
  dock()?.enter({ pane: 'accounts' })
}
