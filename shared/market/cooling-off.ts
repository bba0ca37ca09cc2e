import type { Band, Price } from './price'
import type { Time } from './time'

/** A percentage either side of a reference price, rounded inward. */
export interface VcmBand extends Band {
  readonly reference: Price
  readonly percent: number
}

export interface CoolingOff extends VcmBand {
  readonly start: Time
  readonly end: Time
}
