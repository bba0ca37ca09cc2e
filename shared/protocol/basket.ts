import type { OrderSide, OrderType } from '../market/order'
import type { Price } from '../market/price'
import type { Problem } from './problem'

export const MAX_BASKET_ROWS: number = 5000

export interface BasketOrder {
  readonly code: string
  readonly side: OrderSide
  /** Null means the default type of the phase in which the order is sent. */
  readonly type: OrderType | null
  readonly price: Price | null
  /** As written, since `5 lots` needs the instrument. */
  readonly qty: string
  readonly account: string | null
}

/** A row as text that a dealer can edit. A side or a type is its name in this protocol, if it could be read. */
export type BasketCells = Readonly<Record<keyof BasketOrder, string>>

/** Every row of a basket is returned, either as an order or with its problem. */
export type BasketRow = { readonly line: number; readonly written: string } & (
  | { readonly order: BasketOrder }
  | { readonly problem: Problem; readonly cells?: Partial<BasketCells> }
)

export interface ReadBasket {
  readonly rows: readonly BasketRow[]
  /** The headings that were not recognised. */
  readonly unread: readonly string[]
  /** As the file spells them. Missing if it has none. */
  readonly headings?: readonly string[]
}
