import type { Refused, Trade } from '#shared/market/events'
import { type Money, NO_MONEY } from '#shared/market/money'
import { NEVER, type Time } from '#shared/market/time'
import { tradeValue } from '#shared/rules/terms'
import type { Exchange } from '../engine/exchange'
import { onTradingDay, type Scenario } from '../session/scenario'
import { Simulation } from '../session/simulation'

/** A scenario played to some instant. */
export interface Played {
  readonly scenario: Scenario
  readonly exchange: Exchange
  readonly refusals: readonly Refused[]
  readonly trades: readonly Trade[]
  readonly turnover: ReadonlyMap<string, Money>
}

export function play(scenario: Scenario, until?: Time): Played {
  const refusals: Refused[] = []
  const made: Trade[] = []
  const rejected = new Set<string>()
  const simulation = new Simulation(scenario, (event) => {
    if (event.event === 'refused') refusals.push(event)
    if (event.event === 'trade') made.push(event)
    if (event.event === 'trade-rejected') rejected.add(event.trade.buy)
  })
  if (until === undefined) simulation.advanceWithinDay(NEVER)
  else simulation.advanceTo(onTradingDay(until, scenario.instruments))

  const trades = made.filter(({ buy }) => !rejected.has(buy))
  const turnover = new Map<string, Money>()
  for (const { code, price, qty } of trades) {
    turnover.set(
      code,
      (turnover.get(code) ?? NO_MONEY).plus(tradeValue(simulation.exchange.listing(code).terms, price, qty)),
    )
  }
  return { scenario, exchange: simulation.exchange, refusals, trades, turnover }
}
