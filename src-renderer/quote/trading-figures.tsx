import type { ReactNode } from 'react'
import type { Price } from '#shared/market/price'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/numbers'
import { Change } from '../parts/figures'
import type { Quoted } from '../store/selectors'
import { Figure } from './figure'

const { columns, quote } = text

export function TradingFigures({ terms, nominal, close, open, high, low, volume, turnover }: Quoted): ReactNode {
  const price = (value: Price | null): string | null => (value === null ? null : priceFormat(terms)(value))
  return (
    <>
      <Figure label={close === null ? columns.nominal : columns.close} className="lead">
        {price(nominal)}
      </Figure>
      <Figure label={columns.change}>
        <Change price={nominal} base={terms.previousClose} />
      </Figure>
      <Figure label={columns.previousClose}>{price(terms.previousClose) ?? quote.listingDay}</Figure>
      <Figure label={columns.open}>{price(open)}</Figure>
      <Figure label={quote.high}>{price(high)}</Figure>
      <Figure label={quote.low}>{price(low)}</Figure>
      <Figure label={quote.volume}>{count(volume)}</Figure>
      <Figure label={columns.turnover}>{grouped(turnover)}</Figure>
    </>
  )
}
