import type { ReactNode } from 'react'
import type { ClientOrder } from '#shared/market/client-order'
import { currencyOf } from '#shared/market/currency'
import { consideration } from '#shared/market/money'
import { bookSide, SIDES, totalQty } from '#shared/market/order'
import { valuationPrice } from '#shared/risk/valuation'
import { text } from '#shared/text/catalogue'
import { quotedIn } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { currencyTotals } from '../../../ui/currency-totals'

const { clientOrders: words } = text

/** What a list of client orders adds up to, for each side and in each currency. */
export function DraftTotals({ orders }: { readonly orders: readonly ClientOrder[] }): ReactNode {
  const state = useTerminal.getState()
  const valued = orders.flatMap((order) => {
    const instrument = quotedIn(state, order.code)
    const price = valuationPrice(order, instrument, null)
    const [side, currency] = [bookSide(order.side), currencyOf(instrument.terms)]
    return price === null ? [] : { side, currency, value: consideration(price, order.qty) }
  })
  const byHand = orders.filter(({ plan }) => plan.length === 0).length
  return (
    <>
      {SIDES.map((side) => {
        const ofSide = orders.filter((order) => bookSide(order.side) === side)
        const values = currencyTotals(valued.filter((each) => each.side === side))
        return (
          ofSide.length > 0 && (
            <p key={side} className={`order-summary ${side}`}>
              {words.sideTotal(side, ofSide.length, totalQty(ofSide), values)}
            </p>
          )
        )
      })}
      {valued.length < orders.length && <p className="warning">{words.unvalued(orders.length - valued.length)}</p>}
      {byHand > 0 && <p className="warning">{words.ofThemByHand(byHand)}</p>}
      {state.desk.accounts > 0 && <p className="soft">{words.limitsLater}</p>}
    </>
  )
}
