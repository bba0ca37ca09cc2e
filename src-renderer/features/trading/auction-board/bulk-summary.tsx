import type { ReactNode } from 'react'
import { formatMoney } from '#shared/market/money'
import { priceWarning } from '#shared/risk/warnings'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { SideName } from '../../../widgets/figures'
import { linesByReason } from './bulk-actions'
import {
  type BulkAction,
  type BulkPlan,
  type Change,
  lockedQty,
  loosensClientLimit,
  percentMoved,
  type Skipped,
  totalsOf,
} from './bulk-plan'

const { auctionBoard: words } = text
const MAX_LISTED: number = 200

function reasonOf({ target, why }: Skipped): string {
  return typeof why === 'string' ? words.skipped[why] : text.refusal(why, priceFormat(target.quoted.terms))
}

function ChangeLine({ change }: { readonly change: Change }): ReactNode {
  const { name, quoted, side, qty, price: from } = change.target
  const format = priceFormat(quoted.terms)
  return (
    <tr>
      <td>{name}</td>
      <td className="soft">{'client' in change.target && words.clientOrder}</td>
      <td>{quoted.code}</td>
      <td>
        <SideName side={side} />
      </td>
      <td className="right">{count(qty - lockedQty(change))}</td>
      <td className="right">
        {from === null ? words.atMarket : format(from)}
        {change.price !== null && ` → ${format(change.price)}`}
      </td>
    </tr>
  )
}

function warningsOf(action: BulkAction, changes: readonly Change[]): string[] {
  const countOf = (test: (change: Change) => unknown): number => changes.filter(test).length
  const clients = countOf(({ target }) => 'client' in target)
  const largest = changes.reduce((most, each) => Math.max(most, 'client' in each.target ? percentMoved(each) : 0), 0)
  const locked = countOf(lockedQty)
  const far = countOf(({ price, target }) => priceWarning(price, target.quoted))
  const ofClients =
    action.do === 'cancel'
      ? words.cancelsClients(clients)
      : words.changesLimits(clients, countOf(loosensClientLimit), largest.toFixed(1))
  return [
    clients > 0 && ofClients,
    locked > 0 && words.staysInBook(locked),
    far > 0 && words.farFromNominal(far),
  ].flatMap((line) => line || [])
}

/** What a bulk action will do, and what it will leave alone. */
export function BulkSummary({ action, plan }: { readonly action: BulkAction; readonly plan: BulkPlan }): ReactNode {
  const { skipped } = plan
  const changes = [...plan.changes].sort((a, b) => percentMoved(b) - percentMoved(a))
  return (
    <>
      {changes.length === 0 && <p className="warning">{words.nothingToSend}</p>}
      {totalsOf(changes).map(({ side, currency, orders, value, unvalued }) => (
        <p key={side + currency} className={`bulk-total ${side}`}>
          {words.total(side, orders, formatMoney(value), currency, unvalued)}
        </p>
      ))}
      {warningsOf(action, changes).map((line) => (
        <p key={line} className="warning">
          {line}
        </p>
      ))}
      {changes.length > 0 && (
        <>
          <div className="bulk-list">
            <table>
              <tbody>
                {changes.slice(0, MAX_LISTED).map((change) => (
                  <ChangeLine key={`${change.request.do} ${change.target.name}`} change={change} />
                ))}
              </tbody>
            </table>
            {changes.length > MAX_LISTED && <p className="soft">{words.andMore(changes.length - MAX_LISTED)}</p>}
          </div>
          {action.do !== 'cancel' && (
            <p className="soft">{action.do === 'fill' ? words.fillCaveat : words.losesPlace}</p>
          )}
        </>
      )}
      {skipped.length > 0 && (
        <>
          <strong>{words.leftAlone(skipped.length)}</strong>
          <div className="bulk-list">
            {linesByReason(skipped.map((each) => ({ target: each.target, reason: reasonOf(each) }))).map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        </>
      )}
    </>
  )
}
