import type { MarketEvent } from '#shared/market/events'
import { refusalReason } from '#shared/market/refusal'
import { earliest, NEVER, type Time } from '#shared/market/time'
import type { Recording } from '../history/recording'
import { scenarioFrom } from './scenario'
import { Simulation } from './simulation'

/** What an event means for orders and prices. A later release may add events and details without diverging. */
function resultOf(event: MarketEvent): string | null {
  switch (event.event) {
    case 'accepted':
      return event.order.id
    case 'refused':
      return refusalReason(event.refusal)
    case 'amended':
      return `${event.id} ${event.keptPlace}`
    case 'converted':
      return `${event.id} ${event.price}`
    case 'cancelled':
      return `${event.id} ${event.why.cause}`
    case 'trade':
      return `${event.buy} ${event.sell} ${event.qty} ${event.price} ${event.flag}`
    case 'indicative':
      return `${event.indicative?.price} ${event.indicative?.buy} ${event.indicative?.sell}`
    case 'phase':
      return event.phase
    case 'cooling-off':
      return `${event.coolingOff?.lower} ${event.coolingOff?.upper}`
    case 'reference':
    case 'close':
      return `${event.price}`
    default:
      return null
  }
}

function* resultsIn({ entries }: Recording): Generator<MarketEvent, undefined> {
  for (const { events } of entries) for (const event of events) if (resultOf(event) !== null) yield event
}

function agree(a: MarketEvent, b: MarketEvent | undefined): boolean {
  return a.event === b?.event && a.at === b.at && a.code === b.code && resultOf(a) === resultOf(b)
}

/** When this release's engine, given the recorded rules and commands, first gives another result. Null if never. */
export function firstDivergence(recording: Recording): Time | null {
  const recorded = resultsIn(recording)
  let first = NEVER
  const simulation = new Simulation(scenarioFrom(recording), (event) => {
    if (first !== NEVER || resultOf(event) === null) return
    const { value } = recorded.next()
    if (!agree(event, value)) first = earliest(event.at, value?.at ?? NEVER)
  })
  try {
    simulation.advanceTo(recording.end)
  } catch {
    // Rules that this engine cannot even play are a divergence too.
    first = earliest(first, simulation.exchange.now)
  }
  first = earliest(first, recorded.next().value?.at ?? NEVER)
  return first === NEVER ? null : first
}
