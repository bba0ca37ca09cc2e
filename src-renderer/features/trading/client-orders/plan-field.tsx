import type { ReactNode } from 'react'
import { BY_HAND, type OrderPlan } from '#shared/market/client-order'
import { text } from '#shared/text/catalogue'
import { SelectField, TextField } from '../../../ui/labelled'
import { planText } from './client-order-text'

const { clientOrders: words } = text

const USUAL_PLANS: readonly OrderPlan[] = [
  [{ session: 'close' }],
  [{ session: 'open' }],
  [{ session: 'day' }],
  [{ session: 'open', percent: 30 }, { session: 'close' }],
  [{ session: 'day', percent: 50 }, { session: 'close' }],
  BY_HAND,
]

interface PlanFieldProps {
  readonly value: string
  readonly placeholder: string
  onChange(value: string): void
}

/** A plan is typed. The list fills in a usual one, which can then be edited. */
export function PlanField({ value, placeholder, onChange }: PlanFieldProps): ReactNode {
  const usual = USUAL_PLANS.map(planText)
  const isUsual = usual.includes(value)
  return (
    <div className="fields">
      <SelectField
        label={words.planPicker}
        value={isUsual ? value : ''}
        choices={isUsual ? usual : ['', ...usual]}
        nameOf={(choice) => choice || (value === '' ? placeholder : words.ownPlan)}
        onChange={onChange}
      />
      <TextField label={words.fields.plan} value={value} placeholder={placeholder} onChange={onChange} />
    </div>
  )
}
