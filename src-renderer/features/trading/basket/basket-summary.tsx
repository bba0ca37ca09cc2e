import type { ReactNode } from 'react'
import { distinctAccounts } from '#shared/market/account'
import { currencyOf } from '#shared/market/currency'
import { bookSide, SIDES, type Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { currencyTotals } from '../../../ui/currency-totals'
import { worthOf } from '../ticket/pre-trade-checks'
import { useBasket } from './basket-store'
import type { Reviewed } from './review'

const { basket: words } = text
const MAX_WARNINGS: number = 6
/** A longer list would push the warnings out of sight. */
const MAX_ACCOUNTS: number = 20

function SideTotal({ side, reviewed }: { readonly side: Side; readonly reviewed: readonly Reviewed[] }): ReactNode {
  const rows = reviewed.filter(({ order }) => order && bookSide(order.side) === side)
  const amounts = rows.flatMap(({ order, quoted }) => {
    const value = order && quoted && worthOf(order, order.qty, quoted)
    return value ? { currency: currencyOf(quoted.terms), value } : []
  })
  return (
    rows.length > 0 && (
      <p className={`order-summary ${side}`}>{words.sideTotal(side, rows.length, currencyTotals(amounts))}</p>
    )
  )
}

/** The columns that were left out, in case one of them mattered. */
export function UnreadColumns(): ReactNode {
  const unread = useBasket(({ unread }) => unread)
  return unread.length > 0 && <p className="warning">{words.unread(unread)}</p>
}

interface BasketSummaryProps {
  readonly reviewed: readonly Reviewed[]
  readonly warnings: readonly string[]
}

export function BasketSummary({ reviewed, warnings }: BasketSummaryProps): ReactNode {
  const accounts = distinctAccounts(reviewed.map(({ order }) => order?.account))
  const named = accounts.slice(0, MAX_ACCOUNTS).map((account) => account ?? text.positions.house)
  return (
    <>
      {SIDES.map((side) => (
        <SideTotal key={side} side={side} reviewed={reviewed} />
      ))}
      <p>{words.forAccounts(named, accounts.length - named.length)}</p>
      <UnreadColumns />
      <div className="basket-warnings warning" tabIndex={warnings.length > MAX_WARNINGS ? 0 : undefined}>
        {warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
      </div>
    </>
  )
}
