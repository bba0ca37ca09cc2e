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
  /** Instruments that they do not trade. */
  readonly avoids?: ReadonlySet<string>
}

/** The script and simulated traders of a resumed day. The script includes the part that was already played. */
export interface Participants {
  readonly script: readonly Action[]
  readonly crowd: CrowdSettings | null
}
