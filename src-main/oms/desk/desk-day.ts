import type { IsoDate } from '#shared/market/date'
import type { Time } from '#shared/market/time'
import type { Desk } from './desk'
import type { VenueInstrument } from './execution-venue'

/** The firm's day at a source, for its inquiries and reports. */
export interface DeskDay {
  readonly desk: Desk
  readonly date: IsoDate
  readonly now: Time
  /** False only for a gateway that may be a real one. */
  readonly isSimulated: boolean
  instrument(code: string): VenueInstrument | undefined
}
