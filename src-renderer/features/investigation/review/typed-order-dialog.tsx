import type { ReactNode } from 'react'
import { create } from 'zustand'
import { RECORDED_STATUSES } from '#shared/market/broker-record'
import { ORDER_SIDES, SECURITIES_TYPES } from '#shared/market/order'
import { MINUTE, SECOND } from '#shared/market/time'
import { typedQty } from '#shared/market/typed'
import type { TypedOrder } from '#shared/protocol/review-requests'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { replaceOrders } from '../../../state/review-store'
import { SelectField, textFieldsOf } from '../../../ui/labelled'
import { TypedDialog } from './typed-dialog'
import { dayFields, optional, priceField, required, timeField } from './typed-fields'

const { reviewScreen: words, columns, names, review } = text

type TextName =
  'id' | 'date' | 'code' | 'price' | 'qty' | 'received' | 'sent' | 'filled' | 'average' | 'cancelled' | 'rejectText'
type Form = Readonly<Record<TextName, string>> & Pick<TypedOrder, 'side' | 'type' | 'status'>

/** The form is kept after it closes, so that the user can correct one field and review again. */
const useForm = create<Form>(() => ({
  ...{ id: '', date: '', code: '', price: '', qty: '', received: '', sent: '' },
  ...{ filled: '', average: '', cancelled: '', rejectText: '' },
  side: 'buy',
  type: 'enhanced-limit',
  status: 'expired',
}))

/** The board lot is not known, so a quantity in lots is refused. */
function sharesField(label: string, typed: string): number {
  return required(label, typed, 'whole-number', (each) => typedQty(each, Number.NaN))
}

function averageField(label: string, typed: string): string {
  return required(label, typed, 'positive-price', (each) => {
    const digits = each.replace(/,(?=\d{3}\b)/g, '')
    return /^\d{1,7}(\.\d{1,8})?$/.test(digits) && Number(digits) > 0 ? digits : null
  })
}

function orderOf(form: Form): TypedOrder {
  const { side, type, status } = form
  const day = dayFields(form)
  const price = type === 'at-auction' ? null : priceField(words.limit, form.price)
  const qty = required(columns.qty, form.qty, 'whole-number', (each) => typedQty(each, Number.NaN) || null)
  const sentAt = timeField(words.sent, form.sent)
  const mayHaveFills = status !== 'rejected'
  const filled =
    (mayHaveFills ? optional(sharesField, words.filledQty, form.filled) : 0) ?? (status === 'filled' ? qty : 0)
  return {
    ...day,
    id: form.id.trim().slice(0, 60) || '1',
    side,
    type,
    price,
    qty,
    sentAt,
    receivedAt: optional(timeField, words.received, form.received),
    timeResolution: /[.。]/.test(form.sent) ? 1 : /[:：].*[:：]/.test(form.sent) ? SECOND : MINUTE,
    status,
    filled,
    averagePrice: filled > 0 ? optional(averageField, columns.average, form.average) : null,
    cancelledAt: status === 'cancelled' ? optional(timeField, words.cancelTime, form.cancelled) : null,
    rejectText: (status === 'rejected' && form.rejectText.trim().slice(0, 255)) || null,
  }
}

export function TypedOrderDialog(): ReactNode {
  const form = useForm()
  const field = textFieldsOf(form, (changed) => useForm.setState(changed))
  function send(): Promise<string | null> {
    const order = orderOf(form)
    return replaceOrders(() => request({ do: 'review-typed-order', order }))
  }
  return (
    <TypedDialog title={words.typeOrderTitle} label={words.start} send={send}>
      <div className="fields">
        {field('date', columns.date, 'YYYY-MM-DD')}
        {field('code', columns.code)}
        {field('id', columns.order, words.optional)}
      </div>
      <div className="fields">
        <SelectField
          label={columns.side}
          value={form.side}
          choices={ORDER_SIDES}
          nameOf={(each) => names.side[each]}
          onChange={(side) => useForm.setState({ side })}
        />
        <SelectField
          label={columns.type}
          value={form.type}
          choices={SECURITIES_TYPES}
          nameOf={(each) => names.orderType[each]}
          onChange={(type) => useForm.setState({ type })}
        />
        {form.type === 'at-auction' ? <span /> : field('price', words.limit)}
      </div>
      <div className="fields">
        {field('qty', columns.qty)}
        {field('sent', words.sent, 'HH:MM:SS')}
        {field('received', words.received, words.optional)}
      </div>
      <div className="fields">
        <SelectField
          label={columns.status}
          value={form.status}
          choices={RECORDED_STATUSES}
          nameOf={(each) => review.statuses[each]}
          onChange={(status) => useForm.setState({ status })}
        />
        {form.status === 'rejected' && field('rejectText', words.rejectText, words.optional)}
        {form.status !== 'rejected' && field('filled', words.filledQty, form.status === 'filled' ? form.qty : '0')}
        {form.status !== 'rejected' && field('average', columns.average, words.optional)}
        {form.status === 'cancelled' && field('cancelled', words.cancelTime, words.optional)}
      </div>
    </TypedDialog>
  )
}
