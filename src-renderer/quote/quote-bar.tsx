import './quote.css'
import type { ReactNode } from 'react'
import { formatPrice } from '#shared/market/price'
import { auctionIn } from '#shared/rules/permissions'
import { spreadsOf, type Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { Icon } from '../parts/icon'
import { useQuoted } from '../store/selectors'
import { AuctionFigures } from './auction-figures'
import { CoolingOffNote } from './cooling-off-note'
import { TradingFigures } from './trading-figures'

const { quote } = text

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
  const { terms, phase, nominal, coolingOff } = quoted
  const facts = [text.names.instrumentClass[terms.class], quote.lot(terms.lot)]
  if (nominal !== null) facts.push(quote.spread(formatPrice(spreadsOf(terms).spreadAt(nominal))))
  if (terms.call) facts.push(quote.callPrice(terms.call.underlying, formatPrice(terms.call.price)))
  return (
    <section className="quote area-quote" aria-label={quote.title}>
      <header>
        <h2>
          {terms.code} {terms.name}
        </h2>
        {coolingOff ? <CoolingOffNote quoted={quoted} /> : <span className="soft">{facts.join(' · ')}</span>}
        <Flags terms={terms} />
      </header>
      <dl>{auctionIn(phase) ? <AuctionFigures {...quoted} /> : <TradingFigures {...quoted} />}</dl>
    </section>
  )
}
