import type { ReactNode } from 'react'
import type { Band } from '#shared/market/price'
import { typedPrice, typedQty } from '#shared/market/typed'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { priceFormat, type ReferenceData, spreadsOf } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { editDraft, useDraft } from '../../../state/ticket-draft'
import { Field } from './field'

const { ticket } = text

/** Leaves out a bound that is only the end of the spread table. */
function rangeHint(range: Band | null, terms: ReferenceData): string {
  if (!range) return ''
  const [spreads, format] = [spreadsOf(terms), priceFormat(terms)]
  const [lower, upper] = [
    range.lower > spreads.lower && format(range.lower),
    range.upper < spreads.upper && format(range.upper),
  ]
  if (lower && upper) return ticket.range(lower, upper)
  return upper ? ticket.upTo(upper) : lower ? ticket.from(lower) : ''
}

interface PriceFieldProps {
  readonly instrument: InstrumentState
  readonly priced: boolean
  readonly range: Band | null
}

export function PriceField({ instrument: { terms, nominal }, priced, range }: PriceFieldProps): ReactNode {
  const typed = useDraft(({ price }) => price)
  const format = priceFormat(terms)

  function onStep(direction: 1 | -1): void {
    const price = typedPrice(typed)
    const spreads = spreadsOf(terms)
    if (price !== null) editDraft({ price: format(spreads.step(price, direction)) })
    else if (nominal !== null) editDraft({ price: format(spreads.roundDown(nominal)) })
  }

  return (
    <Field
      label={ticket.price}
      value={priced ? typed : ''}
      hint={
        priced ? rangeHint(range, terms) : ticket.atAuctionPrice(terms.contract ? text.futures.cop : text.columns.iep)
      }
      disabled={!priced}
      onChange={(price) => editDraft({ price })}
      onStep={onStep}
    />
  )
}

/** Shows lots if shares were typed, and shares if lots were typed. */
function qtyHint(typed: string, { lot, contract }: ReferenceData): string {
  const qty = typedQty(typed, lot) ?? 0
  if (contract) return qty > 0 ? text.futures.contracts(qty) : ''
  if (qty === 0 || qty % lot !== 0) return ticket.lotOf(lot)
  return typedQty(typed, 1) === qty ? ticket.lots(qty / lot) : count(qty)
}

export function QuantityField({
  terms,
  amending,
}: {
  readonly terms: ReferenceData
  readonly amending: boolean
}): ReactNode {
  const typed = useDraft(({ qty }) => qty)

  function onStep(direction: 1 | -1): void {
    const lots = (typedQty(typed, terms.lot) ?? 0) / terms.lot
    editDraft({ qty: count(Math.max(1, direction > 0 ? Math.floor(lots) + 1 : Math.ceil(lots) - 1) * terms.lot) })
  }

  const hint = amending ? ticket.newTotal : qtyHint(typed, terms)
  return (
    <Field label={ticket.quantity} value={typed} hint={hint} onChange={(qty) => editDraft({ qty })} onStep={onStep} />
  )
}
