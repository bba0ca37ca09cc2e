import type { Instruction } from './order'
import type { Price } from './price'

export interface NewOrder extends Instruction {
  readonly do: 'new'
  readonly id: string
  readonly code: string
  readonly broker: string
}

/** What is left out stays as it is. `qty` is the new total, fills included. */
export interface Change {
  readonly price?: Price
  readonly qty?: number
}

export interface Amend extends Change {
  readonly do: 'amend'
  readonly id: string
}

export interface Cancel {
  readonly do: 'cancel'
  readonly id: string
}

/** Everything that can be asked of the exchange. */
export type Command = NewOrder | Amend | Cancel
