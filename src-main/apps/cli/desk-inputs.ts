import type { AccountsChange } from '#shared/market/client-account'
import type { ClientOrder } from '#shared/market/client-order'
import { asTime } from '#shared/market/time'
import { parseClientOrders } from '#shared/protocol/client-order-cells'
import { type Fault, InputError } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { readClientOrderFile } from '../../adapters/import/client-order-file'
import { type AccountPaths, readLaunchAccounts } from '../../adapters/import/launch-accounts'
import { readUserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'

export const DESK_FLAGS = {
  accounts: { type: 'string' },
  holdings: { type: 'string' },
  'client-orders': { type: 'string' },
} as const

/** Names every bad row, so that one look at the file can mend them all. */
function stopAtBadRows(faults: readonly Fault[]): void {
  const last = faults.at(-1)
  for (const fault of faults.slice(0, -1)) console.error(text.fault(fault))
  if (last) throw new InputError(last)
}

function printUnread(file: string, headings: readonly string[]): void {
  if (headings.length > 0) console.error(text.commandLine.unreadColumns(file, headings))
}

export async function accountsFrom(paths: AccountPaths): Promise<AccountsChange | null> {
  const { change, badRows, unread } = await readLaunchAccounts(paths)
  stopAtBadRows(badRows)
  for (const { file, headings } of unread) printUnread(file, headings)
  if (change && !change.accounts) console.error(text.commandLine.holdingsWithoutAccounts)
  return change
}

/** An order with no time of receipt is there from the start of the day. */
export async function clientOrdersFrom(path: string, { instruments, day }: Scenario): Promise<ClientOrder[]> {
  const { rows, unread } = await readClientOrderFile(readUserFile(path))
  const lots = new Map(instruments.map(({ code, lot }) => [code, lot]))
  const parsed = parseClientOrders(rows, { lotOf: (code) => lots.get(code) ?? null, now: asTime(0), date: day.date })
  stopAtBadRows(
    parsed.flatMap((each) => ('order' in each ? [] : { file: path, line: each.line, problem: each.problem })),
  )
  printUnread(path, unread)
  return parsed.flatMap((each) => ('order' in each ? each.order : []))
}
