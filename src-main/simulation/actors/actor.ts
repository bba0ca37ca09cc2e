import type { Time } from '#shared/market/time'
import type { CommandSource } from '../../history/recording'

/** Anything that sends commands by the clock. */
export interface Actor {
  readonly source: CommandSource
  readonly nextAt: Time
  act(): void
}
