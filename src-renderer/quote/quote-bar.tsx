import './quote.css'
import type { ReactNode } from 'react'
import { formatPrice, type Price } from '#shared/market/price'
import { auctionIn } from '#shared/rules/permissions'
import { spreadsOf, type Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/numbers'
import { Change } from '../parts/figures'
import { Icon } from '../parts/icon'
import { usePriceFormat, useQuoted } from '../store/selectors'
import { IndicativeFigures, LimitFigures } from './auction-figures'
import { Figure } from './figure'

const { columns, quote } = text

function Flags({ terms }: { readonly terms: Terms }): ReactNode {
  const flags: [keyof typeof quote.flagHints, string, boolean][] = [
    ['pos', quote.pos, terms.inPos],
    ['cas', quote.cas, terms.inCas],
    ['vcm', quote.vcm(terms.vcmPercent), terms.vcmPercent !== null],
    ['shortSell', quote.shortSell, terms.shortSell],
  ]
  if (terms.resumed) flags.unshift(['resumed', quote.resumed, true])
  return (
    <ul className="flags">
      {flags.map(([name, label, on]) => (
        <li key={name} className={on ? 'on' : undefined} title={quote.flagHints[name][Number(on)]}>
          <Icon name={on ? 'yes' : 'no'} /> {label}
        </li>
      ))}
    </ul>
  )
}

export function QuoteBar(): ReactNode {
  const quoted = useQuoted()
  const format = usePriceFormat()
  const { terms, phase, nominal, open, volume, turnover } = quoted
  const price = (value: Price | null): string | null => (value === null ? null : format(value))
  const facts = [text.names.instrumentClass[terms.class], quote.lot(terms.lot)]
  if (nominal !== null) facts.push(quote.spread(formatPrice(spreadsOf(terms).spreadAt(nominal))))
  const previousClose = <Figure label={columns.previousClose}>{price(terms.previousClose) ?? quote.listingDay}</Figure>

  return (
    <section className="quote area-quote" aria-label={quote.title}>
      <header>
        <h2>
          {terms.code} {terms.name}
        </h2>
        <span className="soft">{facts.join(' · ')}</span>
        <Flags terms={terms} />
      </header>
      {auctionIn(phase) ? (
        <dl>
          <IndicativeFigures {...quoted} />
          <Figure label={columns.nominal}>{price(nominal)}</Figure>
          {previousClose}
          <LimitFigures {...quoted} />
        </dl>
      ) : (
        <dl>
          <Figure label={columns.nominal} className="lead">
            {price(nominal)}
          </Figure>
          <Figure label={columns.change}>
            <Change price={nominal} base={terms.previousClose} />
          </Figure>
          {previousClose}
          <Figure label={columns.open}>{price(open)}</Figure>
          <Figure label={quote.volume}>{count(volume)}</Figure>
          <Figure label={columns.turnover}>{grouped(turnover)}</Figure>
        </dl>
      )}
    </section>
  )
}
