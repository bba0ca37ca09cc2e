import type { Listener } from '#shared/market/events'
import { asTime, earliest, latest, NEVER, type Time } from '#shared/market/time'
import { dayRulesOf } from '#shared/rules/day-rules'
import { Exchange } from '../engine/exchange'
import type { Listing } from '../engine/listing'
import { Recorder } from '../history/recorder'
import type { CommandSource, DaySetup, JournalRecord, Recording } from '../history/recording'
import type { Action } from '../history/script'
import { reportTime } from '../platform/progress'
import type { Actor } from './actors/actor'
import { Crowd } from './crowd/crowd'
import { FreshIds } from './fresh-ids'
import type { Scenario } from './scenario'

class Script implements Actor {
  readonly source: CommandSource = 'script'
  played: number = 0

  constructor(
    private readonly actions: readonly Action[],
    private readonly exchange: Exchange,
  ) {}

  get nextAt(): Time {
    return this.actions[this.played]?.at ?? NEVER
  }

  act(): void {
    const action = this.actions[this.played++]
    if (action) this.exchange.apply(action.command)
  }
}

/** An exchange with its scheduled actors. The result is the same however the advances in time are divided. */
export class Simulation {
  readonly setting: DaySetup
  readonly exchange: Exchange
  readonly ids: FreshIds = new FreshIds()
  private readonly script: Script
  readonly crowd: Crowd | null
  /** Actors that are due at the same time run in this order, after the timetable. */
  private readonly actors: Actor[]
  /** Null until `record` is called. */
  recorder: Recorder | null = null

  constructor(
    readonly scenario: Scenario,
    listener?: Listener,
  ) {
    const { title, dealer, lesson, day, instruments, actions, crowd, rules = dayRulesOf(day, instruments) } = scenario
    const onEvent: Listener = (event) => {
      this.recorder?.hear(event)
      this.crowd?.onEvent(event)
      listener?.(event)
    }
    this.exchange = new Exchange(rules, onEvent, (command) => this.recorder?.settle(command))
    this.setting = { title, dealer, rules, lesson, derived: scenario.derived, hours: this.exchange.schedule.hours }
    for (const { command } of actions) if ('id' in command) this.ids.avoid(command.id)
    this.script = new Script(actions, this.exchange)
    this.crowd = crowd && new Crowd(this.exchange, scenario, crowd, () => this.ids.next('sim-'))
    this.actors = this.crowd ? [this.script, this.crowd] : [this.script]
  }

  /** The time of the last timetable step or scripted action. Weather can change it. */
  get end(): Time {
    return (
      this.scenario.lesson?.ends ?? latest(this.exchange.schedule.lastAt, this.scenario.actions.at(-1)?.at ?? asTime(0))
    )
  }

  /** From now on, gives each entry to `keep`. */
  record(keep: (entry: JournalRecord) => void): void {
    this.recorder = new Recorder(this.exchange, keep)
  }

  /** At one instant it acts after the script and before the simulated traders. */
  addActor(actor: Actor): void {
    this.actors.splice(1, 0, actor)
  }

  /** Starts the day by applying the recorded commands again. No actor acts. `each` is called before each entry. */
  retrace({ entries, end }: Recording, each?: (entry: JournalRecord) => void): void {
    const crowdIds: string[] = []
    for (const entry of entries) {
      const { at, by, command, held } = entry
      this.exchange.advanceTo(at)
      each?.(entry)
      for (const record of entry.desk ?? []) if ('id' in record && record.id) this.ids.avoid(record.id)
      if (command) this.exchange.apply(command)
      if (by === 'script') this.script.played++
      const named = command ?? held?.order
      if (named && 'id' in named) this.ids.avoid(named.id)
      if (by === 'crowd' && command?.do === 'new') crowdIds.push(command.id)
    }
    this.exchange.advanceTo(end)
    this.crowd?.rejoin(crowdIds.flatMap((id) => this.exchange.orders.get(id) ?? []))
  }

  /** Records the commands that `act` sends as the instructor's. */
  instruct<T>(act: () => T): T {
    const { recorder } = this
    if (recorder) recorder.source = 'instructor'
    try {
      return act()
    } finally {
      if (recorder) recorder.source = 'dealer'
    }
  }

  /** Plays everything up to and including `time`. */
  advanceTo(time: Time): void {
    const { recorder } = this
    for (;;) {
      let actor: Actor = this.script
      for (const other of this.actors) if (other.nextAt < actor.nextAt) actor = other
      const due = actor.nextAt
      if (due > time) break
      this.exchange.advanceTo(due)
      if (recorder) recorder.source = actor.source
      actor.act()
      reportTime(due)
    }
    if (recorder) recorder.source = 'dealer'
    this.exchange.advanceTo(time)
  }

  /** Advances to `time` or to the end of the day, whichever is first. The script can change the end of the day. */
  advanceWithinDay(time: Time): void {
    // Play the script first, because it can move the end of the day. Only a lesson can end before the last action.
    const scripted = this.scenario.lesson?.ends ?? this.scenario.actions.at(-1)?.at ?? asTime(0)
    this.advanceTo(latest(this.exchange.now, earliest(time, scripted)))
    this.advanceTo(latest(this.exchange.now, earliest(time, this.end)))
  }

  /** `interrupted` is called after each scripted action. */
  advanceToNextPhase(listing: Listing, interrupted?: () => boolean): void {
    const { phase } = listing
    const { schedule } = this.exchange
    while (listing.phase === phase && this.exchange.now < this.end && !interrupted?.()) {
      this.advanceWithinDay(earliest(schedule.nextPhaseAt(listing), this.script.nextAt))
    }
  }

  /** Without a time, to the end of the day. */
  playUntil(time?: Time): void {
    if (time === undefined) this.advanceWithinDay(NEVER)
    else this.advanceTo(time)
  }
}

export function recordDay(scenario: Scenario, until?: Time): Recording {
  const entries: JournalRecord[] = []
  const simulation = new Simulation(scenario)
  simulation.record((entry) => entries.push(entry))
  simulation.playUntil(until)
  return { ...simulation.setting, entries, end: simulation.exchange.now }
}
