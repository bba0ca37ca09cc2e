import { consideration, type Money, NO_MONEY } from './money'
import type { OrderSide } from './order'
import type { Price } from './price'

/** One account's trading in one instrument today, at average cost and before charges. */
export interface Position {
  readonly bought: number
  readonly sold: number
  /** What the open position cost. Negative when it is short. */
  readonly cost: Money
  readonly realised: Money
}

export const FLAT: Position = { bought: 0, sold: 0, cost: NO_MONEY, realised: NO_MONEY }

interface Traded {
  readonly side: OrderSide
  readonly price: Price
  readonly qty: number
}

export function netOf({ bought, sold }: Position): number {
  return bought - sold
}

export function withTrade(position: Position, { side, price, qty }: Traded, multiplier: number): Position {
  const [net, sign] = [netOf(position), side === 'buy' ? 1 : -1]
  const closed = net * sign < 0 ? Math.min(qty, Math.abs(net)) : 0
  const released = closed === 0 ? NO_MONEY : position.cost.times(closed).div(Math.abs(net))
  return {
    bought: position.bought + (sign > 0 ? qty : 0),
    sold: position.sold + (sign < 0 ? qty : 0),
    cost: position.cost.minus(released).plus(consideration(price, sign * (qty - closed), multiplier)),
    realised: position.realised.minus(consideration(price, sign * closed, multiplier)).minus(released),
  }
}

export function unrealised(position: Position, mark: Price, multiplier: number): Money {
  return consideration(mark, netOf(position), multiplier).minus(position.cost)
}
