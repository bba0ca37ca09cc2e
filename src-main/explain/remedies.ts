import { present } from '#shared/market/assert'
import type { MarketEvent } from '#shared/market/events'
import type { Miss, Remedies } from '#shared/market/explanation'
import { atOrBetter, bookSide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { after, type Time } from '#shared/market/time'
import type { SpreadTable } from '#shared/rules/spread-table'
import { spreadsOf } from '#shared/rules/terms'
import type { Action, Scenario } from '../session/scenario'
import { Simulation } from '../session/simulation'
import type { Trace } from './trace'

const MOST_SPREADS: number = 512

/** In orders replayed, for each search. A listing's day costs about as much as a few hundred orders. */
const REPLAY_BUDGET: number = 200_000
const ORDERS_PER_LISTING: number = 200

type Outcome = 'short' | 'filled' | 'refused'

/** Plays the day again with one action changed. */
function replay(scenario: Scenario, id: string, until: Time, was: Action, is: Action): Outcome {
  const actions = scenario.actions.map((action) => (action === was ? is : action)).sort((a, b) => a.at - b.at)
  let refused = false
  const simulation = new Simulation({ ...scenario, actions }, (event) => {
    refused ||= event.event === 'refused' && event.command === is.command
  })
  simulation.advanceWithinDay(until)
  if (refused) return 'refused'
  return simulation.exchange.orders.get(id)?.status === 'filled' ? 'filled' : 'short'
}

/** How many changes can be tried one by one. A busy day is dear to replay. */
function affordable({ simulation: { exchange } }: Trace): number {
  return Math.floor(REPLAY_BUDGET / (exchange.orders.size + ORDERS_PER_LISTING * exchange.listings.size))
}

/** The least of 1 to `most` that fills. Beyond `oneByOne` it doubles and then halves, which can pass over a fill. */
function least(most: number, oneByOne: number, attempt: (change: number) => Outcome): number | null {
  let short = 0
  while (short < Math.min(most, oneByOne)) if (attempt(++short) === 'filled') return short
  let bound: { change: number; outcome: Outcome } | null = null
  while (short + 1 < (bound?.change ?? most + 1)) {
    const change: number = bound ? (short + bound.change) >> 1 : Math.min(most, Math.max(1, short * 2))
    const outcome = attempt(change)
    if (outcome === 'short') short = change
    else bound = { change, outcome }
  }
  return bound?.outcome === 'filled' ? bound.change : null
}

/** Whether being before this event could have helped: a rival joined the queue, or a trade went by. */
function matters(event: MarketEvent, { side, limit }: Miss): boolean {
  if (event.event === 'accepted') return bookSide(event.order.side) === side && event.order.price === limit
  if (event.event === 'amended') return !event.keptPlace && event.price === limit
  return event.event === 'trade' && (limit === null || atOrBetter(side, limit, event.price))
}

/** The action that gave the order the place that it had. */
function placing({ story, simulation }: Trace, id: string, at: Time): Action | undefined {
  const placed = story.findLast(
    (event) => event.at <= at && (event.event === 'accepted' || (event.event === 'amended' && !event.keptPlace)),
  )
  const refused = new Set(story.map((event) => event.event === 'refused' && event.command))
  return simulation.scenario.actions.findLast(
    ({ at, command }) =>
      at === placed?.at &&
      (command.do === 'new' || command.do === 'amend') &&
      command.id === id &&
      !refused.has(command),
  )
}

/** Finds the least of `most` ever larger changes that fills. */
type Search = (most: number, changed: (change: number) => Action) => number | null

function byPrice({ limit, side }: Miss, action: Action, table: SpreadTable, search: Search): Remedies['price'] {
  const { at, command } = action
  if (limit === null || (command.do !== 'new' && command.do !== 'amend')) return null
  const priceAt = (spreads: number): Price => table.step(limit, side === 'buy' ? spreads : -spreads)
  const spreads = search(MOST_SPREADS, (change) => ({ at, command: { ...command, price: priceAt(change) } }))
  return spreads === null ? null : { price: priceAt(spreads), spreads }
}

function byTime(miss: Miss, { at, command }: Action, { events, story }: Trace, search: Search): Time | null {
  const own = new Set<MarketEvent>(story)
  const earlier = events.filter((event) => event.at <= at && !own.has(event) && matters(event, miss))
  const times = [...new Set(earlier.map((event) => event.at))].reverse()
  const timeAt = (change: number): Time => present(times[change - 1], 'an earlier time')
  const back = search(times.length, (change) => ({ command, at: after(timeAt(change), -1) }))
  return back === null ? null : timeAt(back)
}

export function remediesFor(miss: Miss, trace: Trace): Remedies {
  const { order, simulation } = trace
  const action = order && placing(trace, order.id, miss.at)
  if (!order || !action) return { of: 'order', price: null, before: null }
  const until = miss.in === 'continuous' ? trace.waitedUntil : miss.at
  const search: Search = (most, changed) =>
    least(most, affordable(trace), (change) => replay(simulation.scenario, order.id, until, action, changed(change)))
  const table = spreadsOf(simulation.exchange.listing(order.code).terms)
  return {
    of: action.command.do === 'amend' ? 'amendment' : 'order',
    price: byPrice(miss, action, table, search),
    before: byTime(miss, action, trace, search),
  }
}
