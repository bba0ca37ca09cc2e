import type { IsoDate } from './date'
import type { Time } from './time'

export const TIMETABLES = ['full', 'half', 'rehearsal-2016'] as const
export type TimetableName = (typeof TIMETABLES)[number]

/** The instants that the exchange draws at random. Nobody who trades may learn one before it happens. */
export type InstantName = 'match' | 'close'

export interface Overrides {
  readonly priceMultiple?: number
  readonly vcmTakesPassiveOrders?: boolean
}

/** All that sets one trading day apart from another. */
export interface Day {
  readonly date: IsoDate
  readonly timetable: TimetableName
  readonly overrides: Overrides
  readonly seed: number
  readonly pins: Readonly<Partial<Record<InstantName, Time>>>
}

export const MAX_SEED: number = 2 ** 32 - 1
