import type { AccountFileKind } from '#shared/protocol/account-files'
import { InputError } from '#shared/protocol/problem'
import type { UserFile } from '../../platform/user-file'
import { columnsIn } from '../tables/sheet-layout'
import type { Row } from '../tables/table-file'
import { readSheets } from '../tables/workbook-file'
import { ACCOUNT_HEADINGS, chineseWordsOf, HEADING_ROWS, HOLDING_HEADINGS } from './account-sheet'

/** Lists of orders and trades also have accounts, codes and quantities, and a statement's title names its account. */
const OF_ORDERS: RegExp =
  /side|b\/s|buy ?\/ ?sell|action|direction|price|time|[買买][賣卖](?![盤盘])|方向|[價价]|[時时][間间]/i

function kindOf({ cells }: Row): AccountFileKind | null {
  const [holding, account] = [columnsIn(cells, HOLDING_HEADINGS), columnsIn(cells, ACCOUNT_HEADINGS)]
  if (!account.includes('account')) return null
  if (holding.includes('code')) return holding.includes('qty') || holding.includes('borrowed') ? 'holdings' : null
  return account.filter(Boolean).length > 1 ? 'accounts' : null
}

/** Whether a file's headings are those of accounts or of holdings. Null if it may be anything else. */
export async function accountFileKind(file: UserFile): Promise<AccountFileKind | null> {
  try {
    const tables = await readSheets(file, [ACCOUNT_HEADINGS, HOLDING_HEADINGS].flatMap(chineseWordsOf))
    const rows = tables.flatMap(({ rows }) => rows.slice(0, HEADING_ROWS))
    const headings = rows.find(kindOf)
    const hasOrderHeadings = ({ cells }: Row): boolean =>
      columnsIn(cells, HOLDING_HEADINGS).includes('qty') && cells.some((cell) => OF_ORDERS.test(cell))
    return headings && !rows.some(hasOrderHeadings) ? kindOf(headings) : null
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}
