import type { Localised } from './localised'
import type { Instruction } from './order'
import type { Price } from './price'
import type { Weather } from './weather'

export interface NewOrder extends Instruction {
  readonly do: 'new'
  readonly id: string
  readonly code: string
  readonly broker: string
  /** The client that the order is for. The exchange stores it and does not use it. */
  readonly account?: string
}

/** A future's good-till-cancel order of an earlier day. */
export interface CarriedOrder extends Omit<NewOrder, 'do'> {
  readonly do: 'carry'
}

export interface Activate {
  readonly do: 'activate'
  readonly id: string
}

/** A field that is left out does not change. `qty` is the new total, including fills. */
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

/** A trade agreed away from the book. */
export interface ManualTrade {
  readonly do: 'manual-trade'
  readonly id: string
  readonly code: string
  readonly buyer: string
  readonly seller: string
  readonly price: Price
  readonly qty: number
  readonly preOpening?: boolean
  /** The broker who reported it at a terminal, and that broker's client. The reporter cannot reject the trade. */
  readonly reporter?: string
  readonly account?: string
}

export interface RejectTrade {
  readonly do: 'reject-trade'
  readonly id: string
}

export interface Suspend {
  readonly do: 'suspend'
  readonly code: string
}

export interface Resume {
  readonly do: 'resume'
  readonly code: string
}

export interface WeatherChange extends Weather {
  readonly do: 'weather'
}

/** A headline for every desk. The exchange only passes it on. */
export interface News {
  readonly do: 'news'
  readonly headline: Localised
}

/** What a broker can ask for. */
export type BrokerCommand = NewOrder | Amend | Cancel | Activate | ManualTrade | RejectTrade

/** Every command that the exchange accepts. */
export type Command = BrokerCommand | CarriedOrder | Suspend | Resume | WeatherChange | News
