import { type Day, FUTURES_CUT_OFFS, type InstantName } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import { after, type Time } from '#shared/market/time'
import { dayRulesOf, randomSteps } from '#shared/rules/day-rules'
import type { Window } from '#shared/rules/plan'
import { FieldError, fields, listOf, optional, type Reader, reader, refine } from '../documents/fields'
import { time } from '../documents/values'

const times: Reader<Time[]> = listOf(time)

const cutOffs: Reader<Time[]> = reader({ ...times.schema, maxItems: FUTURES_CUT_OFFS.length }, (value, path) => {
  const given = times(value, path)
  if (given.length > FUTURES_CUT_OFFS.length) throw new FieldError(path, { cause: 'four-cut-offs' })
  return given
})

const pinFields = fields({
  match: optional(time, undefined),
  close: optional(time, undefined),
  futures: optional(cutOffs, []),
})

export const pins: Reader<Day['pins']> = refine(pinFields, ({ futures, ...named }) => ({
  ...named,
  ...Object.fromEntries(futures.map((at, index) => [FUTURES_CUT_OFFS[index], at])),
}))

function windowsOf(day: Day, instruments: readonly Instrument[]): Window[] {
  return randomSteps(dayRulesOf(day, instruments)).map(({ window }) => window)
}

/** Drops a pin for a random time that the day does not have. A pin written for a full day moves with an earlier close. */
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
