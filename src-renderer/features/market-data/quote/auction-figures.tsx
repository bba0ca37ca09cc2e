import type { ReactNode } from 'react'
import { type AuctionLimits, imbalanceAt, matchedAt } from '#shared/market/auction'
import type { Price } from '#shared/market/price'
import { auctionIn } from '#shared/rules/permissions'
import { type PriceFormat, priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import type { Quoted } from '../../../state/selectors'
import { imbalanceText } from '../../../widgets/figures'
import { Figure } from './figure'

const { columns, futures, quote } = text

interface LimitsProps {
  readonly limits: AuctionLimits | null
  readonly lacking: boolean
  readonly price: PriceFormat
}

function Limits({ limits, lacking, price }: LimitsProps): ReactNode {
  const { stage1, stage2, emptySides, auction } = limits ?? {}
  const unfixed = !limits ? quote.noLimit : emptySides?.length ? quote.asStageOne : quote.notYet
  return (
    <>
      <Figure lacking={lacking && !stage1} label={quote.stage(1)} className={stage1 && !stage2 ? 'warning' : 'soft'}>
        {stage1 ? quote.range(price(stage1.lower), price(stage1.upper)) : quote.noLimit}
      </Figure>
      <Figure
        lacking={lacking}
        label={stage2 && auction === 'pos' ? quote.oneSidedStage : quote.stage(2)}
        className={`wide ${stage2 ? 'warning' : 'soft'}`}
      >
        {stage2 ? quote.range(price(stage2.lower), price(stage2.upper)) : unfixed}
      </Figure>
    </>
  )
}

export function AuctionFigures({
  terms,
  phase,
  indicative,
  nominal,
  reference,
  limits,
  last,
  lacks = [],
}: Quoted): ReactNode {
  const format = priceFormat(terms)
  const price = (value: Price | null): string | null => (value === null ? null : format(value))
  const imbalance = indicative && imbalanceAt(indicative)
  return (
    <>
      <Figure label={terms.contract ? futures.cop : quote.iep} className="lead">
        {price(indicative?.price ?? null)}
      </Figure>
      <Figure label={terms.contract ? columns.matched : quote.iev}>{indicative && count(matchedAt(indicative))}</Figure>
      <Figure
        lacking={lacks.includes('imbalance')}
        label={columns.imbalance}
        className={`wide ${imbalance?.side ?? ''}`}
      >
        {imbalance && imbalanceText(imbalance)}
      </Figure>
      {terms.contract ? (
        <>
          <Figure label={futures.previousSettlement}>{price(terms.previousClose)}</Figure>
          <Figure label={futures.last}>{price(last)}</Figure>
        </>
      ) : (
        <>
          <Figure label={columns.nominal}>{price(nominal)}</Figure>
          {auctionIn(phase) === 'cas' ? (
            <Figure label={columns.reference}>{price(reference)}</Figure>
          ) : (
            <Figure lacking={terms.onFeed === 'undefined'} label={columns.previousClose}>
              {price(terms.previousClose) ?? quote.listingDay}
            </Figure>
          )}
          <Limits limits={limits} lacking={lacks.includes('limits') || lacks.includes('phase')} price={format} />
        </>
      )}
    </>
  )
}
