import { type Day, FUTURES_CUT_OFFS, type InstantName } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import { after, type Time } from '#shared/market/time'
import { dayRulesOf, randomSteps } from '#shared/rules/day-rules'
import type { Window } from '#shared/rules/plan'
import { FieldError, fields, listOf, optional, type Reader } from '../documents/fields'
import { time } from '../documents/values'

const pinFields = fields({
  match: optional(time, undefined),
  close: optional(time, undefined),
  futures: optional(listOf(time), []),
})

export const pins: Reader<Day['pins']> = (value, path) => {
  const { futures, ...named } = pinFields(value, path)
  if (futures.length > FUTURES_CUT_OFFS.length) throw new FieldError([...path, 'futures'], { cause: 'four-cut-offs' })
  return { ...named, ...Object.fromEntries(futures.map((at, index) => [FUTURES_CUT_OFFS[index], at])) }
}

function windowsOf(day: Day, instruments: readonly Instrument[]): Window[] {
  return randomSteps(dayRulesOf(day, instruments)).map(({ window }) => window)
}

/** Keeps the pins that the day has an instant for. One written for a full day moves with a shorter day's close. */
export function settlePins(day: Day, instruments: readonly Instrument[]): Day {
  const settled: Partial<Record<InstantName, Time>> = {}
  const usual = windowsOf({ ...day, timetable: 'full' }, instruments)
  for (const { name, from, to } of windowsOf(day, instruments)) {
    const pin = day.pins[name]
    if (pin === undefined) continue
    const field = name === 'match' || name === 'close' ? name : 'futures'
    const moved = after(pin, from - (usual.find((window) => window.name === name)?.from ?? from))
    settled[name] = [pin, moved].find((time) => time >= from && time <= to)
    if (settled[name] === undefined)
      throw new FieldError(['pin', field], { cause: 'pin-outside-window', field, from, to })
  }
  return { ...day, pins: settled }
}
