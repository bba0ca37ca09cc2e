import { existsSync } from 'node:fs'
import { join, parse } from 'node:path'
import { earliest, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import { diverges, Investigation } from '../../analysis/replay/investigation'
import { continuationOf } from '../../analysis/what-if/branch'
import { departing } from '../../history/derivation'
import type { JournalFolder } from '../../history/journal/folder'
import { JournalWriter } from '../../history/journal/writer'
import { cutAt, type Recording } from '../../history/recording'
import type { WallClock } from '../../platform/market-clock'
import type { ExchangePort } from '../../simulation/exchange-port'
import type { Scenario } from '../../simulation/scenario'
import { Room } from '../room/room'
import { JournalledMarket } from './journalled-market'
import { LiveMarket } from './live-market'

/** `day.uncross`, and then `day.2.uncross` and so on for the markets that follow it. */
function lastInSeries(first: string): { readonly last: string | null; readonly next: string } {
  const { dir, name, ext } = parse(first)
  let [last, next]: [string | null, string] = [null, first]
  for (let serial = 2; existsSync(next); serial++) [last, next] = [next, join(dir, `${name}.${serial}${ext}`)]
  return { last, next }
}

/** A venue's one live market, and the room that sits at it. */
export class MarketHost {
  live: JournalledMarket
  readonly room: Room = new Room()
  readonly services: ExchangePort[] = []
  /** The recorded day that the live market branched from, and when. */
  private origin: { readonly recording: Recording; readonly at: Time } | null = null

  /** With a `journal`, markets are written there and not in the folder, and the last of them is resumed. */
  constructor(
    scenario: Scenario,
    readonly folder: JournalFolder,
    readonly wall: WallClock,
    private readonly journal?: string,
  ) {
    const last = journal === undefined ? null : lastInSeries(journal).last
    if (last !== null) {
      this.live = JournalledMarket.resume(last, wall)
      if (this.live.roster) this.room.adopt(this.live.roster)
    } else {
      // A journal that was asked for by name and cannot be made is the asker's to put right.
      this.live = this.journalled(
        new LiveMarket(scenario, wall),
        journal === undefined ? undefined : JournalWriter.create(journal),
      )
    }
  }

  /** Brings the market up to its clock, and the journal up to the market. */
  advance(): void {
    const { roster } = this.room
    if (this.live.roster || roster.members.length + roster.ownerDigests.length > 0) this.live.roster = roster
    if (!this.live.trouble) this.live.market.catchUp()
    this.live.commit()
    for (const service of this.services) service.follow()
  }

  close(): void {
    for (const service of this.services.splice(0)) service.close()
    this.live.close()
  }

  start(scenario: Scenario): void {
    this.replace(this.journalled(new LiveMarket(scenario, this.wall)))
  }

  /** Returns what its reader had to note. A market that was cut short gets its room back, unless another has been seated. */
  resume(path: string, interrupted: boolean): readonly Note[] {
    this.replace(JournalledMarket.resume(path, this.wall))
    const { roster, notes } = this.live
    if (roster && interrupted && this.room.roster.members.length === 0) this.room.adopt(roster)
    // Its desks keep their orders, so their numbers are not given out again.
    else if (roster) this.room.change({ lastId: Math.max(roster.lastId, this.room.roster.lastId) })
    return notes
  }

  /** The live market's day so far, from one desk. `comparing` sets it beside any day that it branched from. */
  lookBack(dealer: string, comparing: boolean): Investigation {
    const { recording, state } = this.live.market
    const own = { ...cutAt(recording, state.now), dealer }
    const origin = comparing ? this.origin : null
    const recorded = origin ? cutAt(origin.recording, earliest(state.now, origin.recording.end)) : own
    const investigation = new Investigation(
      { name: null, recording: recorded, roster: this.room.roster, notes: [] },
      this.wall,
    )
    if (origin) {
      investigation.compareWith(own, [{ do: 'take-over', at: origin.at }])
      investigation.show(true)
      investigation.shown.seekTime(state.now)
    }
    return investigation
  }

  /** Makes the instant on show the present of a new live market. */
  takeOver({ shown, recorded, evidence, provenance }: Investigation): void {
    if (provenance === 'divergent') throw inputError({ cause: 'cannot-resume' })
    const { recording, position, state } = shown
    // A log's simulated fills, or a what-if's, do not become facts when someone deals on from them.
    const derived = recording.derived && departing(recording.derived, [{ do: 'take-over', at: state.now }])
    this.replace(
      this.journalled(
        new LiveMarket(
          { ...continuationOf(recording, position), derived },
          this.wall,
          cutAt(recording, state.now, position),
        ),
      ),
    )
    this.origin = diverges(evidence) ? null : { recording: recorded.recording, at: state.now }
  }

  private journalled(market: LiveMarket, writer?: JournalWriter): JournalledMarket {
    const { journal, folder } = this
    const create = (): JournalWriter =>
      journal === undefined ? folder.create(market.scenario.day.date) : JournalWriter.create(lastInSeries(journal).next)
    return new JournalledMarket(market, this.wall, () => writer ?? create())
  }

  /** The running market is let go only once the new one stands. */
  private replace(live: JournalledMarket): void {
    this.live.close()
    this.live = live
    this.origin = null
  }
}
