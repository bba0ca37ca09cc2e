import type { PartDay } from '../market/day'
import { after, clock, earliest, latest, MINUTE, type Period, type Time } from '../market/time'
import { signalsInForce, type WeatherReport } from '../market/weather'

/** The part of the usual day that takes place. */
export interface Outline {
  /** Whether the day starts with its auction. */
  readonly opensOnTime: boolean
  /** The periods of continuous trading. */
  readonly sessions: readonly Period[]
  /** When the weather ends the day, if it does. */
  readonly stop: Time | null
  /** The stop came after the lunch break had begun. */
  readonly stopsAtLunch?: boolean
}

/**
 * If the signal is lowered by the first time, trading starts at the second. After the last row, there is no trading.
 */
export const LATE_STARTS: readonly (readonly [Time, Time])[] = [
  [clock(7, 30), clock(9, 30)],
  [clock(8, 0), clock(10, 0)],
  [clock(8, 30), clock(10, 30)],
  [clock(9, 0), clock(11, 0)],
  [clock(11, 0), clock(13, 0)],
  [clock(11, 30), clock(13, 30)],
  [clock(12, 0), clock(14, 0)],
]

const NORMAL_IF_LOWERED_BY: Time = clock(7, 0)
export const TYPHOON_NOTICE: number = 15 * MINUTE

const LOST_DAY: Outline = { opensOnTime: false, sessions: [], stop: null }

/** A market's usual day, and its own rule for when signal 8 stops it. */
export interface UsualDay {
  /** When its first phase starts. */
  readonly start: Time
  readonly sessions: readonly Period[]
  /** Null if the day runs on to its usual end. */
  stopAfter(raised: Time): Time | null
}

function onceLowered(at: Time, { sessions }: UsualDay): Outline {
  if (at <= NORMAL_IF_LOWERED_BY) return { opensOnTime: true, sessions, stop: null }
  const start = LATE_STARTS.find(([loweredBy]) => at <= loweredBy)?.[1]
  if (start === undefined) return LOST_DAY
  const left = sessions.filter(({ to }) => to > start).map(({ from, to }) => ({ from: latest(from, start), to }))
  return { opensOnTime: false, sessions: left, stop: null }
}

function onceRaised(at: Time, outline: Outline, usual: UsualDay): Outline {
  const begun = outline.sessions.filter(({ from }) => from <= at)
  const latestBegun = begun.at(-1)
  if (latestBegun && at >= latestBegun.to)
    return latestBegun === outline.sessions.at(-1)
      ? outline
      : { ...outline, sessions: begun, stop: at, stopsAtLunch: true }
  const due = usual.stopAfter(at)
  if (due === null) return outline
  const last = latestBegun ?? outline.sessions[0]
  if (!last || due <= last.from) return { ...outline, sessions: [], stop: due }
  const stop = earliest(due, last.to)
  return { ...outline, sessions: [...begun.slice(0, -1), { from: last.from, to: stop }], stop }
}

const NOON: Time = clock(12, 0)

function cutShort(outline: Outline, part: PartDay | null): Outline {
  if (!part) return outline
  const { morningLost, opensAt = NOON, stopsAt } = part
  const sessions = outline.sessions
    .map(({ from, to }) => ({ from: morningLost ? latest(from, opensAt) : from, to: earliest(to, stopsAt ?? to) }))
    .filter(({ from, to }) => from < to)
  const stop = sessions.length > 0 && sessions.at(-1)?.to === stopsAt ? (stopsAt ?? null) : null
  return { opensOnTime: outline.opensOnTime && !morningLost, sessions, stop }
}

/** If a signal delays the start, the day is treated as cancelled until the signal is lowered. */
export function outlineOf(usual: UsualDay, reports: readonly WeatherReport[], part: PartDay | null): Outline {
  let outline = cutShort({ opensOnTime: true, sessions: usual.sessions, stop: null }, part)
  for (const [index, { at, signal, state }] of reports.entries()) {
    const start = outline.opensOnTime ? usual.start : outline.sessions[0]?.from
    if (start !== undefined && at >= start) {
      if (signal === 'typhoon-8' && state === 'raised') return onceRaised(at, outline, usual)
    } else if (signalsInForce(reports.slice(0, index + 1)).length > 0) {
      outline = LOST_DAY
    } else if (signalsInForce(reports.slice(0, index)).length > 0) {
      outline = cutShort(onceLowered(at, usual), part)
    }
  }
  return outline
}

export function noticeFrom(raised: Time): Time {
  return after(raised, TYPHOON_NOTICE)
}
