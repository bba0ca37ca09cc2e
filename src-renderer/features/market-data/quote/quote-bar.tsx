import './quote.css'
import type { ReactNode } from 'react'
import { formatPrice } from '#shared/market/price'
import { auctionIn } from '#shared/rules/permissions'
import { type ReferenceData, spreadsOf } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { type Quoted, useQuoted } from '../../../state/selectors'
import { Icon } from '../../../ui/icon'
import { CoolingOffNote } from '../../../widgets/cooling-off-note'
import { AuctionFigures } from './auction-figures'
import { TradingFigures } from './trading-figures'

const { futures, quote } = text

type Flag = readonly [name: keyof typeof quote.flagHints, label: string, on: boolean]

function factsOf({ terms, nominal }: Quoted): string[] {
  const { contract, call } = terms
  if (terms.onFeed === 'undefined') return [text.wire.undefinedSecurity]
  const facts = [
    text.names.instrumentClass[terms.class],
    contract ? futures.point(contract.multiplier) : quote.lot(terms.lot),
    contract?.month,
    contract?.lastTradingDay && futures.lastTradingDay,
    !contract && nominal !== null && quote.spread(formatPrice(spreadsOf(terms).spreadAt(nominal))),
    call && quote.callPrice(call.underlying, formatPrice(call.price)),
  ]
  return facts.filter((fact) => typeof fact === 'string')
}

function Flags({ terms }: { readonly terms: ReferenceData }): ReactNode {
  const vcm: Flag = ['vcm', quote.vcm(terms.vcmPercent), terms.vcmPercent !== null]
  const flags: Flag[] = terms.contract
    ? [['preMarket', futures.preMarket, terms.inPos], vcm]
    : [
        ['pos', quote.pos, terms.inPos],
        ['cas', quote.cas, terms.inCas],
        vcm,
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
  const { terms, phase, indicative, coolingOff } = quoted
  return (
    <div className="quote">
      <header>
        <h2>
          {terms.code} {terms.name}
        </h2>
        {coolingOff ? <CoolingOffNote quoted={quoted} /> : <span className="soft">{factsOf(quoted).join(' · ')}</span>}
        {terms.onFeed !== 'undefined' && <Flags terms={terms} />}
      </header>
      <dl>{auctionIn(phase) || indicative ? <AuctionFigures {...quoted} /> : <TradingFigures {...quoted} />}</dl>
    </div>
  )
}
