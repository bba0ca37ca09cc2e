import type { ReactNode } from 'react'
import type { Price } from '#shared/market/price'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/numbers'
import { Change } from '../parts/figures'
import type { Quoted } from '../store/selectors'
import { Figure } from './figure'

const { columns, futures, quote } = text

export function TradingFigures(quoted: Quoted): ReactNode {
  const { terms, nominal, last, close, open, high, low, volume, turnover, afterHoursLimit: night } = quoted
  const lead = terms.contract ? last : nominal
  const price = (value: Price | null): string | null => (value === null ? null : priceFormat(terms)(value))
  return (
    <>
      <Figure label={terms.contract ? futures.last : close === null ? columns.nominal : columns.close} className="lead">
        {price(lead)}
      </Figure>
      <Figure label={columns.change}>
        <Change price={lead} base={terms.previousClose} />
      </Figure>
      <Figure label={terms.contract ? futures.previousSettlement : columns.previousClose}>
        {price(terms.previousClose) ?? quote.listingDay}
      </Figure>
      <Figure label={columns.open}>{price(open)}</Figure>
      <Figure label={quote.high}>{price(high)}</Figure>
      <Figure label={quote.low}>{price(low)}</Figure>
      <Figure label={quote.volume}>{count(volume)}</Figure>
      {night ? (
        <Figure label={futures.afterHoursLimit} className="warning">
          {quote.range(price(night.lower) ?? '', price(night.upper) ?? '')}
        </Figure>
      ) : (
        <Figure label={columns.turnover}>{grouped(turnover)}</Figure>
      )}
    </>
  )
}
