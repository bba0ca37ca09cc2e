import { asTime, latest, type Time } from '#shared/market/time'
import { isZipped } from '#shared/protocol/file-kinds'
import type { Note } from '#shared/protocol/note'
import { InputError, type Problem } from '#shared/protocol/problem'
import { UnknownEventError } from '../../engine/market'
import { reportShare } from '../../platform/progress'
import { type UserFile, unzipped } from '../../platform/user-file'
import { Playback } from '../playback'
import type { JournalRecord, Recording } from '../recording'
import type { Roster } from '../roster'
import type { Action, Participants } from '../script'
import { decodeLine, FIRST_CHECKSUM, isBlank, type Line, linesOf } from './lines'
import * as records from './records'
import type { StoredEvent } from './stored-events'

/** The point from which a writer continues a journal. */
export interface JournalEnd {
  readonly size: number
  readonly checksum: number
  /** True if the last line has no newline. */
  readonly open: boolean
  /** The bytes after the last whole record. */
  readonly torn: number
}

export interface Journal {
  readonly id: string
  /** Null if only the host's owner ever had a seat. */
  readonly roster: Roster | null
  readonly recording: Recording
  readonly participants: Participants
  readonly notes: readonly Note[]
  /** Null if the journal is damaged. A damaged journal is never appended to. */
  readonly end: JournalEnd | null
}

function fault({ name }: UserFile, line: number | null, problem: Problem): InputError {
  return new InputError({ file: name, line, problem })
}

function unpacked(file: UserFile): Buffer {
  const { buffer, byteOffset, length } = file.bytes
  if (!isZipped(file.bytes)) return Buffer.from(buffer, byteOffset, length)
  const bytes = unzipped(file)
  if (!bytes) throw fault(file, null, { cause: 'not-a-journal' })
  return bytes
}

/** Builds a recording one record at a time. Throws if a record is not valid after the earlier ones. */
class RecordingBuilder {
  private id: string | null = null
  private roster: Roster | null = null
  private opened: { readonly opening: ReturnType<typeof records.opening.parse>; readonly playback: Playback } | null =
    null
  private end: Time = asTime(0)
  private readonly script: Action[] = []
  private readonly parts: StoredEvent[][] = []
  private readonly entries: JournalRecord[] = []

  constructor(private readonly file: UserFile) {}

  get contents(): Omit<Journal, 'notes' | 'end'> | null {
    if (!this.opened || this.id === null) return null
    const { opening } = this.opened
    const recording = { ...opening.setting, entries: this.entries, end: this.end }
    return { id: this.id, roster: this.roster, recording, participants: records.participantsOf(opening, this.script) }
  }

  add(record: object): void {
    if (this.id === null) this.cover(record)
    else if (!this.opened) this.open(record)
    else if ('queued' in record) this.enter(records.queuedOrderOf(record), this.opened.playback)
    else if ('at' in record) this.enter(records.entryOf(record, this.parts.splice(0)), this.opened.playback)
    else if ('part' in record) this.parts.push(records.part.parse(record).part)
    else if ('script' in record) this.script.push(...records.script.parse(record).script)
    else if ('clock' in record) this.end = latest(this.end, records.clock.parse(record).clock)
    else if ('room' in record) this.roster = records.room.parse(record).room
    else records.tornMarker.parse(record)
  }

  private cover(record: object): void {
    const format = records.versioned.parse(record).journal
    if (format > records.DERIVED_JOURNAL_FORMAT)
      throw fault(this.file, 1, { cause: 'unknown-format', format, newest: records.DERIVED_JOURNAL_FORMAT })
    this.id = records.cover.parse(record).id
  }

  private open(record: object): void {
    const opening = records.opening.parse(record)
    this.opened = { opening, playback: Playback.atStart(opening.setting) }
  }

  private enter(entry: JournalRecord, playback: Playback): void {
    playback.play(entry)
    this.entries.push(entry)
    this.end = latest(this.end, entry.at)
  }
}

function accepts(builder: RecordingBuilder, json: string, file: UserFile, line: number): boolean {
  try {
    builder.add(JSON.parse(json) as object)
    return true
  } catch (error) {
    if (error instanceof UnknownEventError) throw fault(file, line, { cause: 'unknown-event', kind: error.kind })
    if (error instanceof InputError) throw error
    return false
  }
}

/** Reads everything before any damage. Throws an `InputError` if even the day's rules cannot be read. */
export function readJournal(file: UserFile): Journal {
  const bytes = unpacked(file)
  const builder = new RecordingBuilder(file)
  const notes: Note[] = []
  let checksum = FIRST_CHECKSUM
  let broken: Line | null = null
  for (const line of linesOf(bytes)) {
    reportShare('reading', line.offset, bytes.length)
    if (isBlank(line)) continue
    const whole = decodeLine(line, checksum)
    // After a bad line, reading continues only at a `torn` record, which a writer adds when it resumes after a crash.
    if (whole && (!broken || whole.json.startsWith('{"torn":')) && accepts(builder, whole.json, file, line.number)) {
      if (broken) notes.push({ cause: 'torn-record', line: broken.number })
      checksum = whole.checksum
      broken = null
    } else {
      broken ??= line
    }
  }
  const { contents } = builder
  if (!contents) throw fault(file, broken?.number ?? null, { cause: 'not-a-journal' })

  const end = {
    size: bytes.length,
    checksum,
    open: bytes.at(-1) !== 0x0a,
    torn: bytes.length - (broken?.offset ?? bytes.length),
  }
  if (!broken) return { ...contents, notes, end }
  if (!broken.ended) return { ...contents, notes: [...notes, { cause: 'torn-record', line: broken.number }], end }
  const damage: Note = { cause: 'damaged', line: broken.number, byte: broken.offset, until: contents.recording.end }
  return { ...contents, notes: [...notes, damage], end: null }
}
