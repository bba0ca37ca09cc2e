import type { Instruction } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { Random } from '#shared/market/random'
import type { Listing } from '../../engine/listing'

/** What a simulated trader has in mind when their turn comes. */
export interface AgentContext {
  readonly listing: Listing
  readonly random: Random
  /** A valid price, near what they think the instrument is worth. */
  readonly worth: Price
  readonly qty: number
  /** The spreads that make a step worth thinking about: one for a stock, several of a future's fine ticks. */
  readonly stride: number
  /** Milliseconds since the phase began. */
  readonly elapsed: number
}

/** How the crowd behaves in one kind of phase. */
export interface AgentProfile {
  /** The mean milliseconds between turns. */
  pause(turn: AgentContext): number
  /** From 0 to 100: how much opinion of the value still wanders. */
  doubt(listing: Listing, elapsed: number): number
  order(turn: AgentContext): Instruction | null
  /** The chance, in per cent, that a turn is spent on an order already resting. */
  tending(resting: number): number
}
