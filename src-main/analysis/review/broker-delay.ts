import { isAuctionType } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { after, type Period } from '#shared/market/time'
import type { BrokerDelay } from '#shared/protocol/order-review'
import { isBeyond, type OrderCase } from './order-case'
import { CLOCK_SLACK } from './order-life'

function missedDuring(delay: Period, { order, life, market }: OrderCase): BrokerDelay['missed'] {
  const { type, price: limit } = order
  const wouldTrade = (price: Price): boolean => limit === null || isBeyond(life.side, limit, price)
  function auction(stage: 'opening-auction' | 'closing-auction'): BrokerDelay['missed'] {
    const [match, evidence] = [market.matchTime(stage), market.auctions[stage]]
    const couldJoin = stage === 'closing-auction' || (type !== null && isAuctionType(type))
    const price =
      couldJoin && evidence?.certain && match && delay.from <= match.from && delay.to >= match.to
        ? evidence.price
        : null
    return price !== null && wouldTrade(price) ? { stage, price } : null
  }
  // An order for the closing auction is meant to wait.
  const isForClose = type !== null && isAuctionType(type) && delay.to >= market.day.continuous.to
  if (isForClose) return auction('closing-auction')
  const trades = market.indexes.flatMap((index) =>
    limit === null || index.prices.untyped ? [] : (index.firstBeyond(delay, life.side, limit) ?? []),
  )
  return (
    auction('opening-auction') ??
    (trades[0] ? { stage: 'continuous', price: trades[0].price } : auction('closing-auction'))
  )
}

/** Null unless the record has both the time received and the time sent. */
export function brokerDelay(orderCase: OrderCase): BrokerDelay | null {
  const { receivedAt, sentAt, timeResolution } = orderCase.order
  if (receivedAt === null || sentAt === null || sentAt < receivedAt) return null
  const surely = { from: after(receivedAt, timeResolution + CLOCK_SLACK), to: after(sentAt, -CLOCK_SLACK) }
  return { milliseconds: sentAt - receivedAt, missed: missedDuring(surely, orderCase) }
}
