import { existsSync } from 'node:fs'
import { earliest, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { InputError } from '#shared/protocol/problem'
import type { JournalFolder } from '../journal/folder'
import { JournalledMarket } from '../journal/journalled-market'
import { JournalWriter } from '../journal/writer'
import { sequelTo } from '../replay/branch'
import { diverges, type Evidence, Investigation } from '../replay/investigation'
import { LiveMarket } from '../session/live-market'
import type { WallClock } from '../session/market-clock'
import { cutAt, type Recording } from '../session/recording'
import type { Scenario } from '../session/scenario'
import type { ShownMarket } from '../session/shown-market'

export function refusal(cause: 'replaying' | 'not-replaying' | 'cannot-resume'): InputError {
  return new InputError({ file: null, line: null, problem: { cause } })
}

/** What a venue has to show: one live market and, in front of it, perhaps a day that is being looked into. */
export class Stage {
  live: JournalledMarket
  investigation: Investigation | null = null
  /** The recorded day that the live market branched from, and when. */
  private origin: { readonly recording: Recording; readonly at: Time } | null = null

  /** With a `journal`, the first market is written there or, if that exists, resumed from there. */
  constructor(
    scenario: Scenario,
    readonly folder: JournalFolder,
    private readonly wall: WallClock,
    journal?: string,
  ) {
    if (journal !== undefined && existsSync(journal)) {
      this.live = JournalledMarket.resume(journal, wall)
    } else {
      const writer = journal === undefined ? undefined : JournalWriter.create(journal)
      this.live = this.journalled(new LiveMarket(scenario, wall), writer)
    }
  }

  get shown(): ShownMarket {
    return this.investigation?.shown ?? this.live.market
  }

  start(scenario: Scenario): void {
    this.replace(this.journalled(new LiveMarket(scenario, this.wall)))
  }

  /** Returns what its reader had to note. */
  resume(path: string): readonly Note[] {
    this.replace(JournalledMarket.resume(path, this.wall))
    return this.live.notes
  }

  /** The live market waits behind it. */
  investigate(evidence: Evidence): Investigation {
    this.investigation = new Investigation(evidence, this.wall)
    this.live.market.clock.setPaused(true)
    return this.investigation
  }

  /** The live market's own day so far, beside the day that it branched from if there is one. */
  investigateLive(): void {
    const { recording, state } = this.live.market
    const own = cutAt(recording, state.now)
    const { origin } = this
    const recorded = origin && cutAt(origin.recording, earliest(state.now, origin.recording.end))
    const investigation = this.investigate({ name: null, recording: recorded ?? own, notes: [] })
    if (!origin) return
    investigation.compareWith(own, [{ do: 'take-over', at: origin.at }])
    investigation.show(true)
    investigation.shown.seekTime(state.now)
  }

  /** Makes the instant on show the present of a new live market. */
  takeOver({ shown, evidence, faithful }: Investigation): void {
    if (!faithful) throw refusal('cannot-resume')
    const { recording, position, state } = shown
    const market = new LiveMarket(sequelTo(recording, position), this.wall, cutAt(recording, state.now, position))
    this.replace(this.journalled(market))
    this.origin = diverges(evidence) ? null : { recording: evidence.recording, at: state.now }
  }

  private journalled(market: LiveMarket, writer?: JournalWriter): JournalledMarket {
    return new JournalledMarket(market, this.wall, () => writer ?? this.folder.create(market.scenario.day.date))
  }

  /** The running market is let go only once the new one stands. */
  private replace(live: JournalledMarket): void {
    this.live.close()
    this.live = live
    this.investigation = null
    this.origin = null
  }
}
