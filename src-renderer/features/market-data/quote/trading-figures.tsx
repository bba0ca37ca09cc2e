import type { ReactNode } from 'react'
import type { Price } from '#shared/market/price'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import type { Quoted } from '../../../state/selectors'
import { Change } from '../../../widgets/figures'
import { Figure } from './figure'

const { columns, futures, quote } = text

export function TradingFigures(quoted: Quoted): ReactNode {
  const { terms, nominal, last, close, open, high, low, volume, turnover, afterHoursLimit: night, lacks = [] } = quoted
  const uncounted = lacks.includes('statistics')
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
      <Figure
        lacking={terms.onFeed === 'undefined'}
        label={terms.contract ? futures.previousSettlement : columns.previousClose}
      >
        {price(terms.previousClose) ?? quote.listingDay}
      </Figure>
      <Figure lacking={lacks.includes('open')} label={columns.open}>
        {price(open)}
      </Figure>
      <Figure lacking={uncounted} label={quote.high}>
        {price(high)}
      </Figure>
      <Figure lacking={uncounted} label={quote.low}>
        {price(low)}
      </Figure>
      <Figure lacking={uncounted} label={quote.volume}>
        {count(volume)}
      </Figure>
      {night ? (
        <Figure label={futures.afterHoursLimit} className="warning">
          {quote.range(price(night.lower) ?? '', price(night.upper) ?? '')}
        </Figure>
      ) : (
        <Figure lacking={uncounted} label={columns.turnover}>
          {grouped(turnover)}
        </Figure>
      )}
    </>
  )
}
