import type { IsoDate } from '#shared/market/date'
import type { MarketEvent, Refused, Trade } from '#shared/market/events'
import { type Money, Turnover } from '#shared/market/money'
import { SIDES } from '#shared/market/order'
import type { Time } from '#shared/market/time'
import type { MarketState } from '../engine/market-state'
import { Playback } from '../history/playback'
import type { DaySetup, JournalRecord, Recording } from '../history/recording'
import { reportTime } from '../platform/progress'
import { onTradingDay, type Scenario } from './scenario'
import { Simulation } from './simulation'

/** A day played to some instant. */
export interface Played {
  readonly title: string | null
  readonly date: IsoDate
  readonly exchange: MarketState
  readonly refusals: readonly Refused[]
  /** Without manual trades that were rejected. */
  readonly trades: readonly Trade[]
  readonly turnover: ReadonlyMap<string, Money>
}

class Tally {
  private readonly refusals: Refused[] = []
  private readonly trades: Trade[] = []

  readonly onEvent = (event: MarketEvent): void => {
    if (event.event === 'refused') this.refusals.push(event)
    if (event.event === 'trade') this.trades.push(event)
  }

  close({ title, rules }: DaySetup, exchange: MarketState): Played {
    const trades = this.trades.filter(({ buy }) => !exchange.manualTrades.records.get(buy)?.rejected)
    const sums = new Map<string, Turnover>()
    for (const { code, price, qty } of trades) {
      const sum = sums.get(code) ?? new Turnover()
      sum.add(price, qty)
      sums.set(code, sum)
    }
    const turnover = new Map(
      Array.from(sums, ([code, sum]) => [code, sum.money(exchange.listing(code).terms.contract?.multiplier)]),
    )
    return { title, date: rules.day.date, exchange, refusals: this.refusals, trades, turnover }
  }
}

/** `recorder` receives the day's setup, and returns a function that stores each record. */
export function play(
  scenario: Scenario,
  until?: Time,
  recorder?: (setting: DaySetup) => (entry: JournalRecord) => void,
): Played {
  const tally = new Tally()
  const simulation = new Simulation(scenario, tally.onEvent)
  if (recorder) simulation.record(recorder(simulation.setting))
  simulation.playUntil(until === undefined ? undefined : onTradingDay(until, scenario.instruments))
  return tally.close(simulation.setting, simulation.exchange)
}

export function playBack(recording: Recording): Played {
  const [tally, playback] = [new Tally(), Playback.atStart(recording)]
  for (const entry of recording.entries) {
    playback.play(entry, tally.onEvent)
    reportTime(entry.at)
  }
  playback.now = recording.end
  return tally.close(recording, playback)
}

export function tradesByOrder({ trades }: Played): ReadonlyMap<string, readonly Trade[]> {
  const fills = new Map<string, Trade[]>()
  for (const trade of trades) {
    for (const side of SIDES) {
      const own = fills.get(trade[side])
      if (own) own.push(trade)
      else fills.set(trade[side], [trade])
    }
  }
  return fills
}
