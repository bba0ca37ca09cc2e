import { allocateQty } from '#shared/market/allocation'
import { formatBlockShares, parseBlockShares } from '#shared/market/block-shares'
import type { BlockShare, ClientOrderChange } from '#shared/market/client-order'
import { totalQty } from '#shared/market/order'
import { formatPlan, parsePlan } from '#shared/market/order-plan'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import { AT_MARKET } from '#shared/protocol/client-order-cells'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { amendedOrder, checkClientAmendment, checkClientOrder } from '#shared/risk/client-order-checks'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'
import { wrongValue } from '../../../ui/labelled'
import { limitText, planText } from './client-order-text'

const { fields } = text.clientOrders

/** A blank field stays as it is. */
export type AmendmentForm = Readonly<Record<'qty' | 'price' | 'plan' | 'shares', string>>

export const BLANK_AMENDMENT: AmendmentForm = { qty: '', price: '', plan: '', shares: '' }

export function amendmentFormOf(order: ClientOrderView): AmendmentForm {
  const shares = order.shares ? formatBlockShares(order.shares) : ''
  return { qty: count(order.qty), price: limitText(order), plan: planText(order.plan), shares }
}

/** A new total alone is shared pro rata. Each share keeps its client's reference. */
function sharesIn(typed: string, order: ClientOrderView, qty: number, lot: number): BlockShare[] | string | undefined {
  const was = order.shares
  if (!was || (typed === '' && qty === order.qty)) return undefined
  if (typed === '') {
    const parts = allocateQty(qty, was, lot)
    return was.map((share, place) => ({ ...share, qty: parts[place] ?? 0 }))
  }
  const shares = parseBlockShares(typed, qty, lot) ?? { cause: 'bad-shares', value: typed }
  return 'cause' in shares ? text.problem(shares) : shares.map((share, place) => ({ ...was[place], ...share }))
}

/** What the form changes in this order, or why it cannot. Null if it changes nothing. */
export function changeIn(
  form: AmendmentForm,
  order: ClientOrderView,
  state: TerminalState,
): ClientOrderChange | string | null {
  const instrument = quotedIn(state, order.code)
  const { lot } = instrument.terms
  const asked = form.qty === '' ? order.qty : typedQty(form.qty, lot)
  const price = form.price === '' ? order.price : typedPrice(form.price)
  if (asked === null) return wrongValue(fields.qty, form.qty, 'quantity')
  if (price === null && !AT_MARKET.test(plain(form.price))) return wrongValue(fields.price, form.price, 'price')
  const shares = sharesIn(form.shares, order, asked, lot)
  if (typeof shares === 'string') return shares
  const qty = shares && form.qty === '' ? totalQty(shares) : asked
  const plan = form.plan === '' ? order.plan : parsePlan(form.plan, { qty, lot, hasPrice: price !== null })
  if (typeof plan === 'string') return text.problem({ cause: 'bad-plan', plan: form.plan, why: plan })

  const change: ClientOrderChange = {
    ...(qty !== order.qty && { qty }),
    ...(price !== order.price && { price }),
    ...(formatPlan(plan) !== formatPlan(order.plan) && { plan }),
    ...(shares && { shares }),
  }
  if (Object.keys(change).length === 0) return null
  const refusal =
    checkClientAmendment(order, change, order) ??
    checkClientOrder(amendedOrder(order, change), instrument, state.clock.now)
  return refusal ? text.refusal(refusal, formatFor(order.code)) : change
}
