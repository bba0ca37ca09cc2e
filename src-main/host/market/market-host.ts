import { existsSync } from 'node:fs'
import { join, parse } from 'node:path'
import type { AccountsChange } from '#shared/market/client-account'
import { earliest, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import { AccountBook } from '#shared/risk/account-book'
import { NO_LIMITS, tighterLimits } from '#shared/risk/limits'
import { diverges, Investigation } from '../../analysis/replay/investigation'
import { continuationOf } from '../../analysis/what-if/branch'
import { departing } from '../../history/derivation'
import type { JournalFolder } from '../../history/journal/folder'
import { JournalWriter } from '../../history/journal/writer'
import { cutAt, type Recording } from '../../history/recording'
import type { LimitsOf } from '../../oms/checks/risk-check'
import type { ExchangePort } from '../../oms/simulated/exchange-port'
import type { WallClock } from '../../platform/market-clock'
import type { Scenario } from '../../simulation/scenario'
import { INSTRUCTOR_LIMITS_KEY, Room } from '../room/room'
import { JournalledMarket } from './journalled-market'
import { LiveMarket } from './live-market'

/** `day.uncross`, and then `day.2.uncross` and so on for the markets that follow it. */
function lastInSeries(first: string): { readonly last: string | null; readonly next: string } {
  const { dir, name, ext } = parse(first)
  let [last, next]: [string | null, string] = [null, first]
  for (let serial = 2; existsSync(next); serial++) [last, next] = [next, join(dir, `${name}.${serial}${ext}`)]
  return { last, next }
}

/** A host's one live market, and the room of seats that deal in it. */
export class MarketHost {
  live: JournalledMarket
  readonly room: Room = new Room()
  /** Who the audit trail names for whoever started the host. */
  ownerName: string = 'host'
  /** As a supervisor last set them. Each new market, and an attached one, starts with them. A lesson does not. */
  accounts: AccountBook = AccountBook.EMPTY
  readonly services: ExchangePort[] = []
  /** The recorded day that the live market branched from, and when. */
  private origin: { readonly recording: Recording; readonly at: Time } | null = null
  /** The instructors deal under the scenario's own broker number, as does a FIX session that logs on with it. */
  private readonly limitsOf: LimitsOf = (broker) =>
    tighterLimits(
      this.room.limitsAt(broker),
      broker === this.live.market.scenario.dealer ? this.room.limitsAt(INSTRUCTOR_LIMITS_KEY) : NO_LIMITS,
    )

  /** With a `journal`, markets are written there and not in the folder, and the last of them is resumed. */
  constructor(
    scenario: Scenario,
    readonly folder: JournalFolder,
    readonly wall: WallClock,
    private readonly journal?: string,
  ) {
    const last = journal === undefined ? null : lastInSeries(journal).last
    if (last !== null) {
      this.live = JournalledMarket.resume(last, wall, this.limitsOf)
      if (this.live.roster) this.room.adopt(this.live.roster)
      this.accounts = this.live.market.ledger.desk.accounts
    } else {
      // If a journal that the user named cannot be created, the host does not start.
      this.live = this.journalled(
        scenario,
        undefined,
        journal === undefined ? undefined : JournalWriter.create(journal),
      )
    }
  }

  /** Advances the market to its clock, and writes the new records to the journal. */
  advance(): void {
    if (this.live.roster || !this.room.isBlank) this.live.roster = this.room.roster
    if (!this.live.journalFault) this.live.market.catchUp()
    this.live.commit()
    for (const service of this.services) service.follow()
  }

  close(): void {
    for (const service of this.services.splice(0)) service.close()
    this.live.close()
  }

  start(scenario: Scenario): void {
    this.replace(this.journalled(scenario))
    if (!scenario.lesson && !this.accounts.isBlank) this.setAccounts(this.accounts.asChange)
  }

  /** For accounts that come from the command line, or from the market before. */
  setAccounts(change: AccountsChange): void {
    const { market } = this.live
    market.supervise({ do: 'set-accounts', ...change }, this.ownerName)
    this.accounts = market.ledger.desk.accounts
  }

  /**
   * Returns the notes from reading the journal. An interrupted market gets its seats back, unless the room already has
   * others.
   */
  resume(path: string, interrupted: boolean): readonly Note[] {
    this.replace(JournalledMarket.resume(path, this.wall, this.limitsOf))
    const { roster, notes, market } = this.live
    if (!market.ledger.desk.accounts.isBlank) this.accounts = market.ledger.desk.accounts
    if (roster && interrupted && this.room.roster.members.length === 0) this.room.adopt(roster)
    else if (roster) this.room.adoptLimits(roster)
    return notes
  }

  /**
   * A replay of the live market so far, as one broker. With `comparing`, it is compared with the day that it branched
   * from, if any.
   */
  replaySoFar(dealer: string, comparing: boolean): Investigation {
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

  /** Starts a new live market from the displayed moment of a replay. */
  takeOver({ shown, recorded, evidence, provenance }: Investigation): void {
    if (provenance === 'divergent') throw inputError({ cause: 'cannot-resume' })
    const { recording, position, state } = shown
    // Keep the `derived` mark, so that fills from a log or a what-if are still labelled as simulated.
    const derived = recording.derived && departing(recording.derived, [{ do: 'take-over', at: state.now }])
    this.replace(
      this.journalled({ ...continuationOf(recording, position), derived }, cutAt(recording, state.now, position)),
    )
    this.origin = diverges(evidence) ? null : { recording: recorded.recording, at: state.now }
  }

  private journalled(scenario: Scenario, past?: Recording, writer?: JournalWriter): JournalledMarket {
    const { journal, folder, wall, limitsOf } = this
    const market = new LiveMarket(scenario, wall, past, limitsOf)
    const create = (): JournalWriter =>
      journal === undefined ? folder.create(market.scenario.day.date) : JournalWriter.create(lastInSeries(journal).next)
    return new JournalledMarket(market, wall, limitsOf, () => writer ?? create())
  }

  /** The running market is closed only after the new one has been built. */
  private replace(live: JournalledMarket): void {
    this.live.close()
    this.live = live
    this.origin = null
  }
}
