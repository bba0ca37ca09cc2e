import type { ReactNode } from 'react'
import { imbalanceAt, matchedAt } from '#shared/market/auction'
import type { Band } from '#shared/market/price'
import { type PriceFormat, priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import type { Quoted } from '../store/selectors'
import { Figure } from './figure'

const { columns, quote } = text

export function bandText({ lower, upper }: Band, price: PriceFormat): string {
  return quote.range(price(lower), price(upper))
}

export function IndicativeFigures({ indicative, terms }: Quoted): ReactNode {
  const imbalance = indicative && imbalanceAt(indicative)
  return (
    <>
      <Figure label={columns.iep} className="lead">
        {indicative && priceFormat(terms)(indicative.price)}
      </Figure>
      <Figure label={columns.iev}>{indicative && count(matchedAt(indicative))}</Figure>
      <Figure label={columns.imbalance} className={`wide ${imbalance?.side ?? ''}`}>
        {imbalance && (imbalance.side ? `${text.names.side[imbalance.side]} ${count(imbalance.qty)}` : quote.balanced)}
      </Figure>
    </>
  )
}

export function LimitFigures({ limits, terms }: Quoted): ReactNode {
  const price = priceFormat(terms)
  const { stage1, stage2, emptySides } = limits ?? {}
  const unfixed = !limits ? quote.noLimit : emptySides?.length ? quote.asStageOne : quote.notYet
  return (
    <>
      <Figure label={quote.stage(1)} className={stage1 && !stage2 ? 'warning' : 'soft'}>
        {stage1 ? bandText(stage1, price) : quote.noLimit}
      </Figure>
      <Figure label={quote.stage(2)} className={`wide ${stage2 ? 'warning' : 'soft'}`}>
        {stage2 ? bandText(stage2, price) : unfixed}
      </Figure>
    </>
  )
}
