import type { ReactNode } from 'react'
import type { Side } from '#shared/market/order'
import type { Depth } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { useMarket } from '../../../state/selectors'

const { queue } = text
const BROKER_DIGITS: number = 4

/** The queue reads down each column in turn, as on other Hong Kong quote screens. */
export function BrokerQueue({ side, depth }: { readonly side: Side; readonly depth: Depth }): ReactNode {
  const { dealer } = useMarket()
  const entries = depth.brokerQueue.map((entry, position) => ({ entry, position }))
  return (
    <div className="broker-queue">
      <h3>{depth.moreBrokers ? queue.firstBrokers(entries.length) : text.columns.brokers}</h3>
      <ol aria-label={queue.brokerQueue}>
        {entries.map(({ entry, position }) =>
          typeof entry === 'number' ? (
            <li key={position} className={`marker ${side}`}>
              {queue.marker(side, entry)}
            </li>
          ) : (
            <li key={position} className={entry.length > BROKER_DIGITS ? 'long' : undefined}>
              {entry === dealer ? <b className="own">{text.names.you}</b> : entry}
            </li>
          ),
        )}
      </ol>
    </div>
  )
}
