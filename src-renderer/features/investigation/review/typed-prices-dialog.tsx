import { type ReactNode, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { request } from '../../../state/connection'
import { changeReview, shownIndex, useReview } from '../../../state/review-store'
import { textFieldsOf } from '../../../ui/labelled'
import { TypedDialog } from './typed-dialog'
import { dayFields, optional, priceField } from './typed-fields'

const { reviewScreen: words, columns } = text

type Form = Readonly<Record<'code' | 'date' | 'open' | 'high' | 'low' | 'close' | 'previousClose', string>>

/** Starts with the code and date of the displayed order. */
function firstForm(): Form {
  const state = useReview.getState()
  const { code = '', date = '' } = state.rows.find(({ index }) => index === shownIndex(state)) ?? {}
  return { code, date, open: '', high: '', low: '', close: '', previousClose: '' }
}

export function TypedPricesDialog(): ReactNode {
  const [form, setForm] = useState(firstForm)
  const field = textFieldsOf(form, setForm)
  function send(): Promise<string | null> {
    const prices = {
      ...dayFields(form),
      open: priceField(columns.open, form.open),
      high: priceField(words.high, form.high),
      low: priceField(words.low, form.low),
      close: priceField(columns.close, form.close),
      previousClose: optional(priceField, columns.previousClose, form.previousClose),
    }
    return changeReview(() => request({ do: 'review-typed-prices', prices }))
  }
  return (
    <TypedDialog title={words.typePricesTitle} label={words.add} send={send}>
      <div className="fields">
        {field('open', columns.open)}
        {field('high', words.high)}
        {field('low', words.low)}
        {field('close', columns.close)}
      </div>
      <div className="fields">
        {field('code', columns.code)}
        {field('date', columns.date, 'YYYY-MM-DD')}
        {field('previousClose', columns.previousClose, words.optional)}
      </div>
      <p className="soft">{words.typePricesHint}</p>
    </TypedDialog>
  )
}
