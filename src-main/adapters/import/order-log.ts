import type { LogOptions } from '#shared/protocol/log-request'
import type { UserFile } from '../../platform/user-file'
import { onTradingDay, type Scenario } from '../../simulation/scenario'
import { readFixLog } from './fix-log'
import { isFixLog } from './fix-log-lines'
import { reconciled } from './fix-log-outcomes'
import { type ReadingRules, readLog } from './log-reading'
import { chosenSheet, logSheetsIn } from './log-sheet'
import type { OrderLog } from './replayable-log'

/** The scenario's day and instruments, without its scripted orders or simulated traders. */
export function emptyMarket(scenario: Scenario): Scenario {
  return { ...scenario, actions: [], crowd: null, lesson: undefined, file: undefined }
}

export function replayRules(scenario: Scenario): ReadingRules {
  const { day, instruments } = scenario
  const lots = new Map(instruments.map(({ code, lot }) => [code, lot]))
  // Filter once. Otherwise each row would search thousands of securities for a future.
  const futures = instruments.filter(({ contract }) => contract)
  return {
    replay: true,
    scenario,
    date: day.date,
    // An unknown code or order is for the market to refuse.
    lotOf: (code) => lots.get(code) ?? 1,
    onTradingDay: (time) => onTradingDay(time, futures),
  }
}

/** Reads the scenario's day from a broker's spreadsheet, JSON or FIX log, as commands to play. */
export async function readOrderLog(file: UserFile, scenario: Scenario, options: LogOptions = {}): Promise<OrderLog> {
  if (isFixLog(file)) return reconciled(readFixLog(file, scenario), scenario)
  const sheet = chosenSheet(await logSheetsIn(file), options)
  const { actions, notes, orders, hasOutcomes, unreadOutcomes, error } = readLog(sheet, options, replayRules(scenario))
  if (error) throw error
  const withOutcome = orders.filter(
    ({ outcome }) => hasOutcomes && (outcome.status !== null || outcome.filled !== null),
  )
  const outcomes = new Map([...withOutcome.map(({ id, outcome }) => [id, outcome] as const), ...unreadOutcomes])
  return { actions, notes, ...(outcomes.size > 0 && { outcomes }) }
}
