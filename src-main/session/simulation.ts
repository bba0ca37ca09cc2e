import type { Listener } from '#shared/market/events'
import { asTime, earliest, latest, NEVER, type Time } from '#shared/market/time'
import { Exchange } from '../engine/exchange'
import { Crowd } from './crowd/crowd'
import type { Scenario } from './scenario'

/** An exchange with its script and its crowd. The result does not depend on how time is cut into advances. */
export class Simulation {
  readonly exchange: Exchange
  private readonly crowd: Crowd | null
  private readonly scriptedIds: ReadonlySet<string>
  private readonly issued: Map<string, number> = new Map()
  private played: number = 0

  constructor(
    readonly scenario: Scenario,
    listener: Listener,
  ) {
    this.exchange = new Exchange(scenario.day, scenario.instruments, listener)
    this.scriptedIds = new Set(scenario.actions.flatMap(({ command }) => ('id' in command ? [command.id] : [])))
    this.crowd = scenario.crowd && new Crowd(this.exchange, scenario, scenario.crowd, () => this.freshId('sim-'))
  }

  /** An id that neither the script nor an earlier call has used. */
  freshId(prefix: string): string {
    let serial = this.issued.get(prefix) ?? 0
    do serial++
    while (this.scriptedIds.has(prefix + serial))
    this.issued.set(prefix, serial)
    return prefix + serial
  }

  /** Plays everything up to and including `time`. At one instant: the timetable, the script, then the crowd. */
  advanceTo(time: Time): void {
    for (;;) {
      const action = this.scenario.actions[this.played]
      const next = earliest(action?.at ?? NEVER, this.crowd?.nextAt ?? NEVER)
      if (next > time) break
      this.exchange.advanceTo(next)
      if (action?.at === next) {
        this.played++
        this.exchange.apply(action.command)
      } else {
        this.crowd?.act()
      }
    }
    this.exchange.advanceTo(time)
  }

  /** When the last phase has started and the last action has been played. */
  get end(): Time {
    return latest(this.exchange.schedule.lastAt, this.scenario.actions.at(-1)?.at ?? asTime(0))
  }
}
