import type { ReactNode } from 'react'
import type { Imbalance } from '#shared/market/auction'
import type { OrderSide } from '#shared/market/order'
import { type Price, percentChange } from '#shared/market/price'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { Icon } from '../ui/icon'

export const NONE: ReactNode = <span className="soft">{text.names.none}</span>

export function SideName({ side }: { readonly side: OrderSide }): ReactNode {
  return <span className={side}>{text.names.side[side]}</span>
}

interface ChangeProps {
  readonly price: Price | null
  readonly base: Price | null
}

export function Change({ price, base }: ChangeProps): ReactNode {
  if (price === null || base === null) return NONE
  const percent = text.watchlist.percent(percentChange(price, base).replace('-', ''))
  if (price === base) return <span className="soft">{percent}</span>
  const direction = price > base ? 'up' : 'down'
  return (
    <span className={direction}>
      <Icon name={direction} />
      <span className="visually-hidden">{text.watchlist[direction]}</span>
      {percent}
    </span>
  )
}

export function changeText({ price, base }: ChangeProps): string {
  return price === null || base === null ? '' : text.watchlist.percent(percentChange(price, base))
}

export function imbalanceText({ side, qty }: Imbalance): string {
  return side ? `${text.names.side[side]} ${count(qty)}` : text.quote.balanced
}
