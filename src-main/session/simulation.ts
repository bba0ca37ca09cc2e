import type { Listener } from '#shared/market/events'
import { asTime, earliest, latest, NEVER, type Time } from '#shared/market/time'
import { Exchange } from '../engine/exchange'
import type { Listing } from '../engine/listing'
import { Crowd } from './crowd/crowd'
import { HeldOrders } from './held-orders'
import type { Action, Scenario } from './scenario'

/** Anything that sends commands by the clock. */
export interface Actor {
  readonly nextAt: Time
  act(): void
}

class Script implements Actor {
  private played: number = 0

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

/** An exchange with all who act on it by the clock. The result does not depend on how time is cut into advances. */
export class Simulation {
  readonly exchange: Exchange
  readonly held: HeldOrders
  private readonly script: Script
  /** In the order that they act at one instant, after the timetable. */
  private readonly actors: Actor[]
  private readonly scriptedIds: ReadonlySet<string>
  private readonly issued: Map<string, number> = new Map()

  constructor(
    readonly scenario: Scenario,
    listener: Listener,
  ) {
    let crowd: Crowd | null = null
    this.exchange = new Exchange(scenario.day, scenario.instruments, (event) => {
      crowd?.hear(event)
      listener(event)
    })
    this.scriptedIds = new Set(scenario.actions.flatMap(({ command }) => ('id' in command ? [command.id] : [])))
    this.script = new Script(scenario.actions, this.exchange)
    this.held = new HeldOrders(this.exchange)
    crowd = scenario.crowd && new Crowd(this.exchange, scenario, scenario.crowd, () => this.freshId('sim-'))
    this.actors = crowd ? [this.script, this.held, crowd] : [this.script, this.held]
  }

  /** When the last step and the last action are due, as things stand. The weather can move it. */
  get end(): Time {
    return latest(this.exchange.schedule.lastAt, this.scenario.actions.at(-1)?.at ?? asTime(0))
  }

  /** An id that neither the script nor an earlier call has used. */
  freshId(prefix: string): string {
    let serial = this.issued.get(prefix) ?? 0
    do serial++
    while (this.scriptedIds.has(prefix + serial))
    this.issued.set(prefix, serial)
    return prefix + serial
  }

  /** Plays everything up to and including `time`. */
  advanceTo(time: Time): void {
    for (;;) {
      let actor: Actor = this.script
      for (const other of this.actors) if (other.nextAt < actor.nextAt) actor = other
      const due = actor.nextAt
      if (due > time) break
      this.exchange.advanceTo(due)
      actor.act()
    }
    this.exchange.advanceTo(time)
  }

  /** Goes no further than `time` or the end of the day, wherever the script moves that to. */
  advanceWithinDay(time: Time): void {
    do this.advanceTo(latest(this.exchange.now, earliest(time, this.end, this.script.nextAt)))
    while (this.exchange.now < earliest(time, this.end))
  }

  advanceToNextPhase(listing: Listing): void {
    const { phase } = listing
    const { schedule } = this.exchange
    while (listing.phase === phase && this.exchange.now < this.end) {
      this.advanceWithinDay(earliest(schedule.nextPhaseAt(listing), this.script.nextAt))
    }
  }
}
