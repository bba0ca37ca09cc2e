import type { Time } from './time'

export const SIGNALS = ['typhoon-8', 'black-rain'] as const
export type Signal = (typeof SIGNALS)[number]

export const SIGNAL_STATES = ['raised', 'lowered'] as const

export interface Weather {
  readonly signal: Signal
  readonly state: (typeof SIGNAL_STATES)[number]
}

export interface WeatherReport extends Weather {
  readonly at: Time
}

export function signalsInForce(reports: readonly Weather[]): Signal[] {
  return SIGNALS.filter((signal) => reports.filter((report) => report.signal === signal).at(-1)?.state === 'raised')
}
