import type { Time } from '#shared/market/time'
import type { CommandSource } from '../../history/recording'

/** Anything that sends commands at scheduled market times. */
export interface Actor {
  readonly source: CommandSource
  readonly nextAt: Time
  act(): void
}
