import type { Day, InstantName } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import { after, type Time } from '#shared/market/time'
import type { Window } from '#shared/rules/plan'
import { termsOf } from '#shared/rules/terms'
import { planDay, timetableKey } from '#shared/rules/timetable'
import { FieldError } from './fields'

function windowsOf(day: Day, instruments: readonly Instrument[]): Window[] {
  const kinds = new Map(instruments.map((each) => termsOf(each, day)).map((terms) => [timetableKey(terms), terms]))
  return [...kinds.values()].flatMap((terms) => planDay(terms, day, []).steps.flatMap(({ window }) => window ?? []))
}

/** Keeps the pins that the day has an instant for. One written for a full day moves with a shorter day's close. */
export function settlePins(day: Day, instruments: readonly Instrument[]): Day {
  const pins: Partial<Record<InstantName, Time>> = {}
  const usual = windowsOf({ ...day, timetable: 'full' }, instruments)
  for (const { name, from, to } of windowsOf(day, instruments)) {
    const pin = day.pins[name]
    if (pin === undefined) continue
    const moved = after(pin, from - (usual.find((window) => window.name === name)?.from ?? from))
    pins[name] = [pin, moved].find((time) => time >= from && time <= to)
    if (pins[name] === undefined)
      throw new FieldError(['pin', name], { cause: 'pin-outside-window', field: name, from, to })
  }
  return { ...day, pins }
}
