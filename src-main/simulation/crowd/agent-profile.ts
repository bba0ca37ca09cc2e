import type { Instruction } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Random } from '#shared/market/random'
import type { Listing } from '../../engine/listing'

/** The inputs to a simulated trader's decision. */
export interface AgentContext {
  readonly listing: Listing
  readonly random: Random
  /** A valid price, near what they think the instrument is worth. */
  readonly fairPrice: Price
  readonly qty: number
  /** The number of spreads in one price step: one for a stock, several for a future, whose ticks are small. */
  readonly stride: number
  /** Milliseconds since the phase began. */
  readonly elapsed: number
}

/** How the crowd behaves in one kind of phase. */
export interface AgentProfile {
  /** The mean milliseconds between turns. */
  pause(turn: AgentContext): number
  /** From 0 to 100: how much the traders' estimate of the value still varies. */
  uncertainty(listing: Listing, elapsed: number): number
  order(turn: AgentContext): Instruction | null
  /** The chance, in per cent, that a turn is spent on an order already resting. */
  reviseChance(resting: number): number
}
