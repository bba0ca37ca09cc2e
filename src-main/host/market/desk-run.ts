import type { AccountsChange } from '#shared/market/client-account'
import type { ClientOrder } from '#shared/market/client-order'
import { asTime, NEVER, type Time } from '#shared/market/time'
import { LATEST_REOPENING_NEWS } from '#shared/rules/session-windows'
import { Frame } from '../../analysis/replay/checkpoints'
import type { Recording } from '../../history/recording'
import type { DeskDay } from '../../oms/desk/desk-day'
import { deskBrokersIn } from '../../oms/simulated/ledger'
import { onTradingDay, type Scenario } from '../../simulation/scenario'
import { LiveMarket } from './live-market'

export interface DeskInputs {
  readonly accounts: AccountsChange | null
  readonly clientOrders: readonly ClientOrder[]
  /** Who the audit trail says entered them. */
  readonly user: string
}

/** Plays a day with no terminal. Each client order goes through the OMS at the time that it was received. */
export function recordDeskDay(
  scenario: Scenario,
  { accounts, clientOrders, user }: DeskInputs,
  until?: Time,
): Recording {
  const market = new LiveMarket({ ...scenario, start: asTime(0) }, () => 0)
  const end = until === undefined ? scenario.lesson?.ends : onTradingDay(until, scenario.instruments)
  if (accounts) market.supervise({ do: 'set-accounts', ...accounts }, user)
  for (const clientOrder of [...clientOrders].sort((a, b) => a.received - b.received)) {
    if (clientOrder.received > (end ?? NEVER)) break
    market.advanceTo(clientOrder.received)
    market.oms.submit({ do: 'client-order', clientOrder }, { broker: scenario.dealer, user, throttle: null })
  }
  if (end === undefined) market.playToEnd()
  // A market that the weather never opens has no last step, so its client orders expire by the clock.
  market.advanceTo(end ?? (clientOrders.length > 0 ? LATEST_REOPENING_NEWS : market.state.now))
  return market.recording
}

export function hasDeskRecords({ entries }: Recording): boolean {
  return deskBrokersIn(entries).size > 0
}

/** The firm's day as it stood at the end of a recording. */
export function deskDayOf(recording: Recording): DeskDay {
  const frame = Frame.atStart(recording)
  frame.playTo(recording.entries.length, recording)
  const { playback, ledger } = frame
  const { date } = recording.rules.day
  return {
    desk: ledger.desk,
    date,
    now: recording.end,
    isSimulated: true,
    instrument: (code) => playback.listings.get(code),
  }
}
