import './closing.css'
import type { ReactNode } from 'react'
import type { Price } from '#shared/market/price'
import { formatSecond } from '#shared/market/time'
import { SNAPSHOTS } from '#shared/rules/securities-day'
import { text } from '#shared/text/catalogue'
import { useBook, useCan, usePriceFormat, useQuoted } from '../../../state/selectors'
import { Empty } from '../../../ui/panel'

const { closing } = text
const POSITIONS: readonly number[] = Array.from({ length: SNAPSHOTS }, (_, index) => index)

export function Closing(): ReactNode {
  const { reference, close, terms } = useQuoted()
  const hasSnapshots = useCan('exchange-records')
  const format = usePriceFormat()
  const { stage = 'open', snapshots = [] } = useBook()?.closing ?? {}
  if (terms.contract) return <Empty>{closing.notForFutures}</Empty>
  if (stage === 'open' && snapshots.length === 0) return <Empty>{closing.notYet}</Empty>

  const price = (value: Price | null): string => (value === null ? closing.none : format(value))
  const median = reference === null ? -1 : snapshots.findIndex((snapshot) => snapshot.price === reference)
  return (
    <div className="closing">
      <dl>
        {POSITIONS.map((position) => {
          const snapshot = snapshots[position]
          if (!snapshot && stage !== 'open') return null
          return (
            <div key={position} className={position === median ? 'own' : 'soft'}>
              <dt>
                {closing.snapshot(position + 1)} {snapshot && formatSecond(snapshot.at)}{' '}
                {position === median && closing.median}
              </dt>
              <dd>{snapshot ? price(snapshot.price) : text.names.none}</dd>
            </div>
          )
        })}
        <div className="result">
          <dt>{closing.reference}</dt>
          <dd>{stage === 'open' ? <span className="soft">{closing.pending}</span> : price(reference)}</dd>
        </div>
        <div className="result">
          <dt>{closing.close}</dt>
          <dd>{stage === 'closed' ? price(close) : <span className="soft">{closing.pending}</span>}</dd>
        </div>
      </dl>
      {!hasSnapshots && <p className="soft">{text.wire.noSnapshots}</p>}
      {hasSnapshots && stage !== 'open' && reference === null && (
        <p className="soft">{text.assumed(closing.incomplete, 'five-snapshots')}</p>
      )}
    </div>
  )
}
