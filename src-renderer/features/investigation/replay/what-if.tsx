import { type ReactNode, useState } from 'react'
import { parseDate } from '#shared/market/date'
import { FUTURES_TYPES, isUnsimulated, type OrderType, SECURITIES_TYPES } from '#shared/market/order'
import { formatTime, parseTime } from '#shared/market/time'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { Explanation } from '#shared/protocol/explanation'
import type { Request, WhatIf } from '#shared/protocol/requests'
import { priceFormat } from '#shared/rules/reference-data'
import { rulesOn } from '#shared/rules/rulebook'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useOrderInquiry } from '../../../state/order-inquiry'
import { useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { dock } from '../../../state/workspace'
import { CheckField, SelectField, textFieldsOf, wrongValue } from '../../../ui/labelled'
import { orderText } from '../../../widgets/moment-text'
import { RequestDialog } from '../../../widgets/request-dialog'

const { investigation: words, columns, names } = text

interface Form {
  readonly change: WhatIf['do']
  readonly date: string
  readonly casListed: boolean
  readonly at: string
  readonly type: OrderType
  readonly price: string
  readonly qty: string
}

/** The form's initial values: the order as it was entered or, for other changes, the displayed time. */
function formFor(change: Form['change'], order: Explanation | null, date: string): Form {
  const { entry, enteredAt, terms } = order ?? {}
  const blank = {
    change,
    date,
    casListed: true,
    at: formatTime(useTerminal.getState().clock.now),
    type: entry?.type ?? 'limit',
    price: '',
    qty: '',
  }
  if (change !== 'enter' || !entry || enteredAt === undefined) return blank
  return {
    ...blank,
    at: formatTime(enteredAt),
    price: entry.price === null ? '' : priceFormat(terms)(entry.price),
    qty: count(entry.qty),
  }
}

function hasCasList(typed: string): boolean {
  const date = parseDate(plain(typed))
  return date !== null && rulesOn(date, 'equity').closingAuction === 'if-listed'
}

function whatIfOf(form: Form, order: Explanation | null): WhatIf | string {
  if (form.change === 'date' || !order) {
    const date = parseDate(plain(form.date))
    return date ? { do: 'date', date, casListed: form.casListed } : wrongValue(words.rulesOf, form.date, 'date')
  }
  const { id } = order.entry
  if (form.change === 'omit') return { do: 'omit', id }
  const at = parseTime(plain(form.at))
  if (at === null) return wrongValue(columns.time, form.at, 'time')
  if (form.change === 'cancel') return { do: 'cancel', id, at }
  const amending = form.change === 'amend'
  const unpriced = amending ? form.price.trim() === '' : form.type === 'at-auction'
  const price = unpriced ? undefined : typedPrice(form.price)
  const qty = amending && form.qty.trim() === '' ? undefined : typedQty(form.qty, order.terms?.lot ?? 1)
  if (price === null) return wrongValue(columns.price, form.price, 'price')
  if (qty === null) return wrongValue(columns.qty, form.qty, 'quantity')
  if (qty !== undefined && !amending) return { do: 'enter', id, at, type: form.type, price: price ?? null, qty }
  return (price ?? qty) === undefined
    ? text.problem({ cause: 'nothing-to-amend' })
    : { do: 'amend', id, at, price, qty }
}

export function WhatIfDialog({ onClose }: { onClose(): void }): ReactNode {
  const order = useOrderInquiry(({ explanation }) => explanation)
  const { date } = useMarket()
  const onBranch = useTerminal(({ replay }) => replay?.branch?.shown)
  const [form, setForm] = useState(() => formFor(order ? 'enter' : 'date', order, date))
  const { change } = form
  const priced = change === 'amend' || change === 'enter'
  const types: readonly OrderType[] = order?.terms?.contract ? FUTURES_TYPES : SECURITIES_TYPES

  function buildRequest(): Request | string {
    const whatIf = whatIfOf(form, order)
    return typeof whatIf === 'string' ? whatIf : { do: 'branch', whatIf }
  }

  const field = textFieldsOf(form, setForm)

  const unchanged = change === 'amend' ? words.unchanged : undefined
  return (
    <RequestDialog
      title={words.whatIf}
      label={words.compare}
      buildRequest={buildRequest}
      onDone={() => dock()?.reveal('differences')}
      onClose={onClose}
    >
      <p className={order ? undefined : 'soft'}>
        {order
          ? text.blotter.about(order.entry.id, order.entry.code, orderText(order.entry, priceFormat(order.terms)))
          : words.chooseFirst}
      </p>
      <div className="fields">
        <SelectField
          label={words.change}
          value={change}
          choices={order ? (['enter', 'amend', 'cancel', 'omit', 'date'] as const) : ['date']}
          nameOf={(each) => words.changes[each]}
          onChange={(each) => setForm(formFor(each, order, form.date))}
        />
      </div>
      {change !== 'omit' && (
        <div className="fields">
          {change === 'date' ? field('date', words.rulesOf) : field('at', columns.time)}
          {change === 'enter' && (
            <SelectField
              label={columns.type}
              value={form.type}
              choices={[...new Set([form.type, ...types.filter((type) => !isUnsimulated(type))])]}
              nameOf={(type) => names.orderType[type]}
              onChange={(type) => setForm({ ...form, type })}
            />
          )}
        </div>
      )}
      {change === 'date' && hasCasList(form.date) && (
        <CheckField
          label={words.branching.casListed}
          value={form.casListed}
          onChange={(casListed) => setForm({ ...form, casListed })}
        />
      )}
      {priced && (
        <div className="fields">
          {(change === 'amend' || form.type !== 'at-auction') && field('price', columns.price, unchanged)}
          {field('qty', columns.qty, unchanged)}
        </div>
      )}
      <p className="soft">
        {words.whatIfHint} {onBranch && words.addsUp}
      </p>
    </RequestDialog>
  )
}
