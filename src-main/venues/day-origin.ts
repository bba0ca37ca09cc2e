import type { Investigation } from '../replay/investigation'
import type { Origin } from '../replay/origin'
import type { Scenario } from '../session/scenario'
import type { Seat } from './seat'

/** Of live markets that carry on from a replayed log. The key is the scenario, which a restart keeps. */
const takenOver: WeakMap<Scenario, Origin> = new WeakMap()

/** Where the day that a seat is looking at came from. */
export function originOf({ investigation, stage }: Seat): Origin {
  const own = investigation?.origin ?? {}
  const ofLiveMarket = !investigation || investigation.evidence.name === null
  const live = ofLiveMarket ? takenOver.get(stage.live.market.scenario) : undefined
  return live ? { ...live, departures: own.departures ?? live.departures } : own
}

/** A log's simulated fills do not become facts when someone deals on from them. */
export function takeOver(seat: Seat, investigation: Investigation): void {
  const { reconciliation, departures = [] } = originOf(seat)
  const at = investigation.shown.state.now
  seat.stage.takeOver(investigation)
  if (reconciliation)
    takenOver.set(seat.stage.live.market.scenario, {
      reconciliation,
      departures: [...departures, { do: 'take-over', at }],
    })
}
