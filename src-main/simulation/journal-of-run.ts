import { randomUUID } from 'node:crypto'
import type { Time } from '#shared/market/time'
import { clockRecord, entryRecords, openingRecords } from '../history/journal/records'
import { JournalWriter } from '../history/journal/writer'
import type { Recording } from '../history/recording'
import type { Participants } from '../history/script'
import { type Played, play } from './play'
import type { Scenario } from './scenario'

const ENTRIES_PER_WRITE: number = 2000

/** Plays a scenario into a new journal, without keeping the day in memory. */
export function playInto(path: string, scenario: Scenario, until?: Time): Played {
  const writer = JournalWriter.create(path)
  const waiting: object[] = []
  try {
    const played = play(scenario, until, (setting) => {
      // After a full day there is no script left to resume, so none is stored.
      writer.append(
        openingRecords(randomUUID(), setting, {
          script: until === undefined ? [] : scenario.actions,
          crowd: scenario.crowd,
        }),
        false,
      )
      return (entry) =>
        waiting.push(...entryRecords(entry)) >= ENTRIES_PER_WRITE && writer.append(waiting.splice(0), false)
    })
    writer.append([...waiting, clockRecord(played.exchange.now, 0)], true)
    return played
  } finally {
    writer.close()
  }
}

/** Writes a day that has been played already. */
export function writeJournal(path: string, recording: Recording, participants: Participants): void {
  const writer = JournalWriter.create(path)
  function* records(): Generator<object> {
    yield* openingRecords(randomUUID(), recording, participants)
    for (const entry of recording.entries) yield* entryRecords(entry)
    yield clockRecord(recording.end, 0)
  }
  try {
    writer.append(records(), true)
  } finally {
    writer.close()
  }
}
