import { z } from 'zod'
import type { Command } from '#shared/market/commands'
import { type IsoDate, parseDate } from '#shared/market/date'
import type { MarketEvent } from '#shared/market/events'
import { asTime, DAY, type Time } from '#shared/market/time'
import { version } from '../../package.json'
import { roster } from '../room/roster'
import type { Cast, Entry, Setting } from '../session/recording'
import type { Action } from '../session/scenario'

// Users keep these files. A change to what they hold needs a new format, a migration, and a sample in `kept/`.
export const JOURNAL_FORMAT: number = 1

const ACTIONS_PER_RECORD: number = 500

/** Only the shape is checked: the checksum vouches for the rest. */
function trusted<T>(): z.ZodType<T> {
  return z.custom<T>((value) => typeof value === 'object' && value !== null)
}

const time = z
  .int()
  .min(0)
  .max(2 * DAY)
  .transform(asTime)

export const versioned = z.object({ journal: z.int() })

export const cover = z.object({
  journal: z.int(),
  id: z.string(),
  release: z.string(),
  started: z.iso.datetime(),
  date: z.custom<IsoDate>((value) => typeof value === 'string' && parseDate(value) === value),
  title: z.string().nullable(),
})

export const opening = z.object({
  setting: trusted<Setting>(),
  crowd: z.object({ activity: z.number(), shocks: z.number(), avoids: z.array(z.string()) }).nullable(),
})

export const script = z.object({ script: z.array(z.object({ at: time, command: trusted<Command>() })) })

/** Ends every write. `dealt` counts the entries that a person made. */
export const clock = z.object({ clock: time, dealt: z.int() })

/** Follows a torn record when the journal is taken up again, so that the tear need not be cut away. */
export const mend = z.object({ torn: z.int() })

export const room = z.object({ room: roster })

export function* openingRecords(id: string, setting: Setting, cast: Cast): Generator<object> {
  const { title, dealer, rules, hours, lesson } = setting
  const started = new Date().toISOString()
  const crowd = cast.crowd && { ...cast.crowd, avoids: [...(cast.crowd.avoids ?? [])] }
  yield { journal: JOURNAL_FORMAT, id, release: version, started, date: rules.day.date, title }
  yield { setting: { title, dealer, rules, hours, lesson }, crowd }
  for (let from = 0; from < cast.script.length; from += ACTIONS_PER_RECORD)
    yield { script: cast.script.slice(from, from + ACTIONS_PER_RECORD) }
}

export function castOf({ crowd }: z.infer<typeof opening>, actions: readonly Action[]): Cast {
  return { script: actions, crowd: crowd && { ...crowd, avoids: new Set(crowd.avoids) } }
}

export function clockRecord(now: Time, dealt: number): z.infer<typeof clock> {
  return { clock: now, dealt }
}

/** An event is written without the time and the command, which its entry already has. */
export function entryRecord(entry: Entry): object {
  const events = entry.events.map((event) => ({ ...event, at: undefined, order: undefined, command: undefined }))
  return { ...entry, events }
}

const stored = z.object({ at: time, events: z.array(z.object({ event: z.string() })) })

export function entryOf(record: unknown): Entry {
  const { at } = stored.parse(record)
  const entry = record as Entry
  for (const event of entry.events) Object.assign(event, { at }, commandIn(event, entry))
  return entry
}

function commandIn({ event }: MarketEvent, { command }: Entry): object | null {
  if (event === 'accepted') return { order: command }
  return event === 'refused' ? { command } : null
}
