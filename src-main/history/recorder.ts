import type { Command } from '#shared/market/commands'
import type { MarketEvent } from '#shared/market/events'
import type { Hours } from '#shared/rules/hours'
import type { Exchange } from '../engine/exchange'
import type { DeskRecord } from './desk-record'
import type { HeldOrder } from './held-order'
import { compact } from './queued-order'
import type { CommandSource, JournalRecord } from './recording'

/** Groups an exchange's events into journal records. */
export class Recorder {
  /** Who is sending the current command. */
  source: CommandSource = 'dealer'
  private readonly events: MarketEvent[] = []
  private readonly desk: DeskRecord[] = []
  private hours: Readonly<Record<string, Hours>>

  constructor(
    private readonly exchange: Exchange,
    private readonly keep: (entry: JournalRecord) => void,
  ) {
    this.hours = exchange.schedule.hours
  }

  hear(event: MarketEvent): void {
    this.events.push(event)
  }

  settle(command: Command | null): void {
    const hours = this.changedHours()
    if (!command && !hours && this.events.length === 0) return
    // A copy has no spare capacity, which saves memory over millions of records.
    const events = this.events.splice(0)
    const at = this.exchange.now
    const entry = command ? { at, by: this.source, command, events } : { at, events }
    if (this.desk.length > 0) this.keep({ ...entry, ...(hours && { hours }), desk: this.desk.splice(0) })
    else this.keep(hours ? { ...entry, hours } : compact(entry))
  }

  hold(held: HeldOrder): void {
    this.keep({ at: this.exchange.now, by: 'dealer', events: [], held, desk: this.desk.splice(0) })
  }

  /** It goes into one journal record with the command that it leads to. */
  addDeskRecord(record: DeskRecord): void {
    this.desk.push(record)
  }

  /** Desk records that led to no command get a journal record of their own. */
  flushDeskRecords(): void {
    if (this.desk.length > 0) this.keep({ at: this.exchange.now, by: 'dealer', events: [], desk: this.desk.splice(0) })
  }

  private changedHours(): Record<string, Hours> | null {
    const [was, { hours }] = [this.hours, this.exchange.schedule]
    if (hours === was) return null
    this.hours = hours
    return Object.fromEntries(Object.entries(hours).filter(([key, each]) => each !== was[key]))
  }
}
