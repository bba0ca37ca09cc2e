import type { BrokerOrder, RecordedAmendment, RecordedOutcome } from '#shared/market/broker-record'
import type { IsoDate } from '#shared/market/date'
import { SECOND, type Time } from '#shared/market/time'
import type { UserFile } from '../../files/decode'
import { type FixLog, readFixDays, UNNAMED_BROKER } from '../../files/fix-log'
import type { BrokerRecord } from './broker-record'

/** Of an order that the gateway never answered. Only its sender's wish to cancel it is known. */
function unanswered(cancelledAt: Time | null): RecordedOutcome {
  const status = cancelledAt === null ? null : 'cancelled'
  return { status, filled: null, averagePrice: null, fills: [], rejectText: null, cancelledAt }
}

export function ordersOfFixLog({ actions, outcomes }: FixLog): BrokerOrder[] {
  const amendments = new Map<string, RecordedAmendment[]>()
  const cancellations = new Map<string, Time>()
  for (const { at, command, logged } of actions) {
    if (logged === 'refused') continue
    if (command.do === 'cancel') cancellations.set(command.id, at)
    if (command.do === 'amend')
      amendments.set(command.id, [
        ...(amendments.get(command.id) ?? []),
        { at, price: command.price, qty: command.qty },
      ])
  }
  const timeResolution = actions.some(({ at }) => at % SECOND !== 0) ? 1 : SECOND
  const orders = actions.flatMap(({ at, command, line, date }) => {
    if (command.do !== 'new') return []
    const { id, code, broker, account = null, side, type, price, qty } = command
    return {
      ...{ id, line, date, code, broker: broker === UNNAMED_BROKER ? null : broker, account, side, type, price, qty },
      ...{ receivedAt: null, sentAt: at, timeResolution, amendments: amendments.get(id) ?? [], fillOnly: false },
      outcome: outcomes.get(id) ?? unanswered(cancellations.get(id) ?? null),
    }
  })
  return orders.sort((a, b) => a.line - b.line)
}

/** A FIX log's orders, with the outcomes that its execution reports give. */
export function readFixRecord(file: UserFile, date?: IsoDate): BrokerRecord {
  const log = readFixDays(file, date)
  return { orders: ordersOfFixLog(log), notes: log.notes }
}
