import { bookSide, type Side } from '#shared/market/order'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'
import { openDialog, showNotice } from '../../../state/dialogs'
import { quotedIn } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { dealAll } from '../sending/pending-requests'
import { type BulkAction, type BulkPlan, type Change, planBulk, type Target, targetsIn } from './bulk-plan'
import { findFillPrices } from './fill-prices'
import { ordersByStock } from './stock-orders'

const { auctionBoard: words } = text

/** What the action would do to these stocks as they stand now, or why the host could not say. */
export async function prepareBulk(
  action: BulkAction,
  codes: readonly string[],
  side: Side | null,
): Promise<BulkPlan | string> {
  const state = useTerminal.getState()
  const stocks = ordersByStock(state)
  const targets = codes
    .flatMap((code) => {
      const orders = stocks.get(code)
      return orders ? targetsIn(orders, quotedIn(state, code), action.do === 'cancel') : []
    })
    .filter((target) => side === null || bookSide(target.side) === side)
  if (action.do !== 'fill') return planBulk(action, targets)
  const failures: string[] = []
  const prices = await findFillPrices(targets, async (tried) => {
    const answer = await request({ do: 'preview', tried: [...tried] })
    failures.push(...[failureOf(answer) ?? []].flat())
    return answer.outcome === 'done' ? answer.previews : []
  })
  return failures[0] ?? planBulk(action, targets, prices)
}

/** One line for each reason, with the orders that it applies to. The commonest is first. */
export function linesByReason(items: readonly { readonly target: Target; readonly reason: string }[]): string[] {
  const names = new Map<string, string[]>()
  for (const { target, reason } of items) if (!names.get(reason)?.push(target.name)) names.set(reason, [target.name])
  return [...names].sort(([, a], [, b]) => b.length - a.length).map(([reason, each]) => words.about(each, reason))
}

/** Sends the changes as one batch, and reports what the host refused. */
export async function sendBulk(changes: readonly Change[]): Promise<void> {
  const answers = await dealAll(changes.map(({ request }) => request))
  if (answers.includes(null)) return
  const failed = changes.flatMap(({ target }, index) => {
    const reason = failureOf(answers[index] ?? { outcome: 'unanswered' }, priceFormat(target.quoted.terms))
    return reason === null ? [] : { target, reason }
  })
  const locked = answers.filter((answer) => answer?.outcome === 'done' && answer.committed?.locked).length
  const summary = [
    words.accepted(changes.length - failed.length, changes.length),
    ...(locked > 0 ? [words.staysInBook(locked)] : []),
  ]
  if (failed.length === 0) return showNotice(summary.join(' '))
  openDialog({ name: 'news', title: words.notAllDone, lines: [...summary, ...linesByReason(failed)] })
}
