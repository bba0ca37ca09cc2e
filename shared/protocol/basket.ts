import type { OrderSide, OrderType } from '../market/order'
import type { Price } from '../market/price'
import type { Problem } from './problem'

export const MAX_BASKET_ROWS: number = 500

export interface BasketOrder {
  readonly code: string
  readonly side: OrderSide
  /** Null leaves it to the phase that the order goes in. */
  readonly type: OrderType | null
  readonly price: Price | null
  /** As written, since `5 lots` needs the instrument. */
  readonly qty: string
  readonly account: string | null
}

/** Every row of a basket comes back: as an order, or with what is wrong with it. */
export type BasketRow = { readonly line: number; readonly written: string } & (
  | { readonly order: BasketOrder }
  | { readonly problem: Problem }
)

export interface ReadBasket {
  readonly rows: readonly BasketRow[]
  /** The headings that meant nothing to the reader. */
  readonly unread: readonly string[]
}
