import { randomUUID } from 'node:crypto'
import { SECOND, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { type Fault, InputError } from '#shared/protocol/problem'
import { CATALOGUES } from '#shared/text/catalogue'
import { clockRecord, entryRecords, openingRecords } from '../../history/journal/records'
import { JournalWriter } from '../../history/journal/writer'
import { cutAt, type JournalRecord } from '../../history/recording'
import type { Roster } from '../../history/roster'
import type { LimitsOf } from '../../oms/checks/risk-check'
import { log } from '../../platform/log'
import type { WallClock } from '../../platform/market-clock'
import { firstDivergence } from '../../simulation/divergence'
import { scenarioFrom } from '../../simulation/scenario'
import { LiveMarket } from './live-market'

function dealtIn(entries: readonly JournalRecord[]): number {
  return entries.reduce((sum, { by }) => sum + Number(by === 'dealer' || by === 'instructor'), 0)
}

/** A live market whose changes are shown only after they are written to the journal. */
export class JournalledMarket {
  id: string = randomUUID()
  /** A change to it is written with the next commit. */
  roster: Roster | null = null
  /** Why the journal cannot be written. The market is stopped until it can. */
  journalFault: Fault | null = null
  /** Notes from reading the journal, if the market was resumed. */
  notes: readonly Note[] = []
  private writer: JournalWriter | null = null
  private closed: boolean = false
  private written: number = 0
  private writtenRoster: Roster | null = null
  private dealt: number = 0
  /** The latest state that terminals may have seen. */
  private shown: { readonly entries: number; readonly now: Time }

  constructor(
    public market: LiveMarket,
    private readonly wall: WallClock,
    private readonly limitsOf: LimitsOf,
    private readonly createJournal: () => JournalWriter,
  ) {
    this.shown = { entries: market.entries.length, now: market.state.now }
  }

  /** Resumes a journal at its end, paused. */
  static resume(path: string, wall: WallClock, limitsOf: LimitsOf): JournalledMarket {
    const { writer, journal } = JournalWriter.reopen(path, ({ recording }) => {
      if (firstDivergence(recording) !== null)
        throw new InputError({ file: path, line: null, problem: { cause: 'cannot-resume' } })
    })
    const { id, roster, recording, participants, notes } = journal
    const market = new JournalledMarket(
      new LiveMarket(scenarioFrom(recording, participants), wall, recording, limitsOf),
      wall,
      limitsOf,
      () => writer,
    )
    market.id = id
    market.roster = roster
    market.writtenRoster = roster
    market.writer = writer
    market.written = recording.entries.length
    market.dealt = dealtIn(recording.entries)
    market.notes = notes
    return market
  }

  /** Null until the journal has been created. */
  get path(): string | null {
    return this.writer?.path ?? null
  }

  /** Writes the new records. If that fails, the market is rolled back to the last written state. */
  commit(): void {
    const { entries, state, clock } = this.market
    // Record the clock as precisely as it is displayed: to the second while running, and exactly while paused.
    const step = clock.paused ? 1 : SECOND
    const still = entries.length === this.written && Math.floor(state.now / step) === Math.floor(this.shown.now / step)
    if (!this.closed && !this.journalFault && !(still && this.writer && this.roster === this.writtenRoster))
      this.write()
  }

  retry(): void {
    if (this.journalFault) this.write()
  }

  close(): void {
    if (!this.closed) this.writer?.close()
    this.closed = true
  }

  private write(): void {
    const { entries, state } = this.market
    const fresh = entries.slice(this.written)
    const dealt = this.dealt + dealtIn(fresh)
    try {
      this.writer ??= this.createJournal()
      this.writer.append(
        this.records(fresh, dealt, this.writer.isEmpty),
        dealt > this.dealt || this.roster !== this.writtenRoster,
      )
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      log(`The market is stopped: ${CATALOGUES.en.fault(error.fault)}`)
      this.journalFault = error.fault
      this.rollBack()
      return
    }
    this.journalFault = null
    this.written = entries.length
    this.writtenRoster = this.roster
    this.dealt = dealt
    this.shown = { entries: entries.length, now: state.now }
  }

  private *records(entries: readonly JournalRecord[], dealt: number, opens: boolean): Generator<object> {
    const { recording, scenario } = this.market
    if (opens) yield* openingRecords(this.id, recording, { script: scenario.actions, crowd: scenario.crowd })
    if (this.roster !== this.writtenRoster) yield { room: this.roster }
    for (const entry of entries) yield* entryRecords(entry)
    yield clockRecord(recording.end, dealt)
  }

  private rollBack(): void {
    const { recording, scenario } = this.market
    this.market = new LiveMarket(
      scenario,
      this.wall,
      cutAt(recording, this.shown.now, this.shown.entries),
      this.limitsOf,
    )
  }
}
