/** Milliseconds since midnight of the trading date, in Hong Kong. The futures' evening runs on past 24 hours. */
export type Time = number & { readonly brand: 'Time' }

/** It includes its start and not its end. */
export interface Period {
  readonly from: Time
  readonly to: Time
}

export const SECOND: number = 1000
export const MINUTE: number = 60 * SECOND
export const HOUR: number = 60 * MINUTE
export const DAY: number = 24 * HOUR

/** Later than any event. It is finite because `Infinity` would make V8 store every order's times as floats. */
export const NEVER: Time = asTime(10 * DAY)

export function asTime(milliseconds: number): Time {
  return milliseconds as Time
}

export function clock(hours: number, minutes: number, seconds: number = 0): Time {
  return asTime(hours * HOUR + minutes * MINUTE + seconds * SECOND)
}

export function after(time: Time, milliseconds: number): Time {
  return asTime(time + milliseconds)
}

export function earliest(...times: readonly Time[]): Time {
  return asTime(Math.min(...times))
}

export function latest(...times: readonly Time[]): Time {
  return asTime(Math.max(...times))
}

/** Reads `9:05`, `09:05:00` and `09:05:00.25`, and `26:30` for half past two the next morning. */
export function parseTime(text: string): Time | null {
  const match = /^([01]?\d|2[0-7]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text)
  if (!match) return null
  const [, hours, minutes, seconds = '0', fraction = '0'] = match
  return after(clock(Number(hours), Number(minutes), Number(seconds)), Number(fraction.padEnd(3, '0')))
}

function pad(value: number, width: number = 2): string {
  return String(Math.floor(value)).padStart(width, '0')
}

export function formatMinute(time: Time): string {
  return `${pad((time % DAY) / HOUR)}:${pad((time % HOUR) / MINUTE)}`
}

export function formatSecond(time: Time): string {
  return `${formatMinute(time)}:${pad((time % MINUTE) / SECOND)}`
}

export function formatTime(time: Time): string {
  return `${formatSecond(time)}.${pad(time % SECOND, 3)}`
}

/** Rounds up, so that the countdown plus the clock beside it equals the end time. */
export function formatCountdown(milliseconds: number): string {
  const seconds = Math.max(0, Math.ceil(milliseconds / SECOND))
  const minutes =
    seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${pad((seconds / 60) % 60)}`
  return `${minutes}:${pad(seconds % 60)}`
}
