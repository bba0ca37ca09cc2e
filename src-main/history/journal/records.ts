import { z } from 'zod'
import { assert } from '#shared/market/assert'
import type { Command, NewOrder } from '#shared/market/commands'
import { type IsoDate, parseDate } from '#shared/market/date'
import type { MarketEvent } from '#shared/market/events'
import { asPrice } from '#shared/market/price'
import { asTime, DAY, type Time } from '#shared/market/time'
import { version } from '../../../package.json'
import { compact, QueuedOrder } from '../queued-order'
import type { DaySetup, JournalRecord } from '../recording'
import { roster } from '../roster'
import type { Action, Participants } from '../script'
import { restoredEvents, type StoredEvent, storedEvents } from './stored-events'

// Users keep these files. A change to what they hold needs a new format, a migration, and a sample in `kept/`.
export const JOURNAL_FORMAT: number = 1
/** Adds `derived` to the setting. A reader of format 1 would ignore it, and present a simulation as fact. */
export const DERIVED_JOURNAL_FORMAT: number = 2

const ACTIONS_PER_RECORD: number = 500
const EVENTS_PER_RECORD: number = 2000

/** Checks only that the value is an object. The line's checksum protects the contents. */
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
  setting: trusted<DaySetup>(),
  crowd: z.object({ activity: z.number(), shocks: z.number(), avoids: z.array(z.string()) }).nullable(),
})

export const script = z.object({ script: z.array(z.object({ at: time, command: trusted<Command>() })) })

/** Ends every write. `dealt` counts the entries that a person made. */
export const clock = z.object({ clock: time, dealt: z.int() })

/** Written after a torn record when a journal is resumed, so that the file never has to be truncated. */
export const tornMarker = z.object({ torn: z.int() })

export const room = z.object({ room: roster })

export function* openingRecords(id: string, setting: DaySetup, participants: Participants): Generator<object> {
  const { title, dealer, rules, hours, lesson, derived } = setting
  const started = new Date().toISOString()
  const crowd = participants.crowd && { ...participants.crowd, avoids: [...(participants.crowd.avoids ?? [])] }
  yield {
    journal: derived ? DERIVED_JOURNAL_FORMAT : JOURNAL_FORMAT,
    id,
    release: version,
    started,
    date: rules.day.date,
    title,
  }
  yield { setting: { title, dealer, rules, hours, lesson, derived }, crowd }
  for (let from = 0; from < participants.script.length; from += ACTIONS_PER_RECORD)
    yield { script: participants.script.slice(from, from + ACTIONS_PER_RECORD) }
}

export function participantsOf({ crowd }: z.infer<typeof opening>, actions: readonly Action[]): Participants {
  return { script: actions, crowd: crowd && { ...crowd, avoids: new Set(crowd.avoids) } }
}

export function clockRecord(now: Time, dealt: number): z.infer<typeof clock> {
  return { clock: now, dealt }
}

export function entryRecords(entry: JournalRecord): object[] {
  return entry instanceof QueuedOrder ? [queuedRecord(entry)] : wholeRecords(entry)
}

/** The most common record on a busy day. Its events are not stored, because they can be derived. */
function queuedRecord({ at, by, command, indicative }: QueuedOrder): object {
  return { at, by, queued: command, iep: indicative ? [indicative.price, indicative.buy, indicative.sell] : undefined }
}

/**
 * An entry that is too large for one line, such as a market-wide match, is split. Its earlier events go in `part`
 * records.
 */
function wholeRecords({ at, by, command, events, hours, held, desk, receipt }: JournalRecord): object[] {
  const parts = Math.max(0, Math.ceil(events.length / EVENTS_PER_RECORD) - 1)
  const records: object[] = []
  for (let part = 0; part < parts; part++)
    records.push({ part: storedEvents(events.slice(part * EVENTS_PER_RECORD, (part + 1) * EVENTS_PER_RECORD)) })
  const last = parts === 0 ? events : events.slice(parts * EVENTS_PER_RECORD)
  records.push({ at, by, command, events: storedEvents(last), hours, held, desk, receipt, parts: parts || undefined })
  return records
}

const queued = z.object({
  at: time,
  by: z.enum(['script', 'crowd']),
  queued: trusted<NewOrder>(),
  iep: z.tuple([z.int().transform(asPrice), z.int(), z.int()]).optional(),
})

export function queuedOrderOf(record: unknown): JournalRecord {
  const { at, by, queued: order, iep } = queued.parse(record)
  return new QueuedOrder(at, by, order, iep ? { price: iep[0], buy: iep[1], sell: iep[2] } : null)
}

const events = z.array(z.custom<StoredEvent>((value) => typeof (value as MarketEvent | null)?.event === 'string'))

export const part = z.object({ part: events })

const stored = z.object({ at: time, events, parts: z.int().positive().optional() })

/** `before` are the `part` records since the last entry. After a crash, some of them may belong to no entry. */
export function entryOf(record: unknown, before: readonly (readonly StoredEvent[])[]): JournalRecord {
  const { at, events, parts } = stored.parse(record)
  const { parts: _, ...entry } = record as JournalRecord & { parts?: number }
  assert(before.length >= (parts ?? 0), "an entry's parts come before it")
  const all = parts ? [...before.slice(-parts), events].flat() : events
  return compact(Object.assign(entry, { events: restoredEvents(all, at, entry.command) }))
}
