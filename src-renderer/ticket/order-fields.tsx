import type { ReactNode } from 'react'
import type { Band } from '#shared/market/price'
import type { Standing } from '#shared/rules/standing'
import { priceFormat, spreadsOf, type Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { editDraft, useDraft } from './draft'
import { Field } from './field'
import { typedPrice, typedQty } from './typed'

const { ticket } = text

interface PriceFieldProps {
  readonly standing: Standing
  readonly priced: boolean
  readonly range: Band | null
}

export function PriceField({ standing: { terms, nominal }, priced, range }: PriceFieldProps): ReactNode {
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
        priced
          ? range && (range.upper < spreadsOf(terms).upper || range.lower > spreadsOf(terms).lower)
            ? ticket.range(format(range.lower), format(range.upper))
            : ''
          : ticket.atAuctionPrice(terms.contract ? text.futures.cop : text.columns.iep)
      }
      disabled={!priced}
      onChange={(price) => editDraft({ price })}
      onStep={onStep}
    />
  )
}

export function QuantityField({
  terms: { lot, contract },
  amending,
}: {
  readonly terms: Terms
  readonly amending: boolean
}): ReactNode {
  const typed = useDraft(({ qty }) => qty)
  const lots = (typedQty(typed) ?? 0) / lot

  function onStep(direction: 1 | -1): void {
    const next = direction > 0 ? Math.floor(lots) + 1 : Math.ceil(lots) - 1
    editDraft({ qty: count(Math.max(1, next) * lot) })
  }

  return (
    <Field
      label={ticket.quantity}
      value={typed}
      hint={
        amending
          ? ticket.newTotal
          : contract
            ? text.futures.contracts(lots)
            : lots > 0 && Number.isInteger(lots)
              ? ticket.lots(lots)
              : ticket.lotOf(lot)
      }
      onChange={(qty) => editDraft({ qty })}
      onStep={onStep}
    />
  )
}
