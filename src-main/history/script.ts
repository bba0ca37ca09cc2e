import type { Command } from '#shared/market/commands'
import type { Time } from '#shared/market/time'

export interface Action {
  readonly at: Time
  readonly command: Command
}

export interface CrowdSettings {
  /** How busy the simulated traders are, in per cent of normal. */
  readonly activity: number
  /** How many instruments get news sharp enough to trigger the volatility control. */
  readonly shocks: number
  /** Instruments that they leave alone. */
  readonly avoids?: ReadonlySet<string>
}

/** What is still to act on a day that is taken up again. The script is whole, its played part included. */
export interface Participants {
  readonly script: readonly Action[]
  readonly crowd: CrowdSettings | null
}
