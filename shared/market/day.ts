import type { IsoDate } from './date'
import type { Time } from './time'

export const TIMETABLES = ['full', 'half', 'rehearsal-2016', 'hkats-classic'] as const
export type TimetableName = (typeof TIMETABLES)[number]

/** The times that the exchange chooses at random. They must stay secret from traders until they happen. */
export type InstantName = 'match' | 'close' | (typeof FUTURES_CUT_OFFS)[number]

/** The ends of the first two phases of each futures pre-market, in the order of the day. */
export const FUTURES_CUT_OFFS = [
  'morning-input',
  'morning-allocation',
  'afternoon-input',
  'afternoon-allocation',
] as const

export interface Overrides {
  readonly priceMultiple?: number
  readonly vcmTakesPassiveOrders?: boolean
  /** Shortens the day as the weather really did, according to the calendar. */
  readonly partDay?: boolean
  /** The after-hours session runs until 03:00 for all its products, whatever the date. */
  readonly fullAfterHours?: boolean
}

/** How the weather shortened a day. */
export interface PartDay {
  readonly morningLost?: true
  /** When the afternoon opened, where that is known. */
  readonly opensAt?: Time
  readonly stopsAt?: Time
}

/** The settings that define one trading day. */
export interface Day {
  readonly date: IsoDate
  readonly timetable: TimetableName
  readonly overrides: Overrides
  readonly seed: number
  readonly pins: Readonly<Partial<Record<InstantName, Time>>>
}

export const MAX_SEED: number = 2 ** 32 - 1
