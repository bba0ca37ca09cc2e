import type { Time } from '#shared/market/time'
import type { Source } from '../../history/recording'

/** Anything that sends commands by the clock. */
export interface Actor {
  readonly source: Source
  readonly nextAt: Time
  act(): void
}
