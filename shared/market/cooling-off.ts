import type { Band, Price } from './price'
import type { Time } from './time'

/** The prices at which the volatility control lets an instrument trade. */
export interface VcmBand extends Band {
  readonly reference: Price
  readonly percent: number
}

export interface CoolingOff extends VcmBand {
  readonly start: Time
  readonly end: Time
}
