import type { RecordedOutcome, RecordedStatus } from '../../market/broker-record'
import type { Discrepancy } from '../../market/record-check'
import { formatTime } from '../../market/time'
import { count } from '../format/numbers'
import { list, plural, quoted } from './grammar'

const STATUSES: Readonly<Record<RecordedStatus, string>> = {
  open: 'Open',
  filled: 'Filled',
  cancelled: 'Cancelled',
  expired: 'Expired',
  rejected: 'Rejected',
}

const DISCREPANCIES: Readonly<Record<Discrepancy, string>> = {
  status: 'status',
  filled: 'filled quantity',
  price: 'price',
  time: 'timing',
}

function discrepancies(found: readonly Discrepancy[]): string {
  return list(found.map((each) => DISCREPANCIES[each]))
}

function statusOf({ status, filled = null, partFilled, unread }: Partial<RecordedOutcome>): string | null {
  const parts = [
    status && !(partFilled && status === 'open') && STATUSES[status],
    partFilled && (filled === null || status === 'open') && 'Partly filled',
    unread !== undefined && `${quoted(unread)} (could not be read)`,
  ]
  return parts.filter(Boolean).join(' · ') || null
}

function recorded(outcome: RecordedOutcome): string {
  const { filled, averagePrice, fills, cancelledAt, rejectText } = outcome
  const status = statusOf(outcome)
  const lastFillAt = fills.at(-1)?.at ?? null
  const parts = [
    status && `${status}${cancelledAt === null ? '' : ` at ${formatTime(cancelledAt)}`}`,
    filled !== null && `${filled === 0 ? 'none' : count(filled)} filled`,
    filled !== 0 && averagePrice && `average price ${averagePrice}`,
    lastFillAt !== null && `last fill at ${formatTime(lastFillAt)}`,
    !status && cancelledAt !== null && `cancelled at ${formatTime(cancelledAt)}`,
    rejectText && quoted(rejectText),
  ]
  return `In the record: ${parts.filter(Boolean).join(', ')}.`
}

/** A replayed log's own record, beside the simulation. */
export const record = {
  statuses: STATUSES,
  status: statusOf,
  skipped: (rows: number): string =>
    `The simulation lacks ${plural(rows, 'row')} of the log that could not be read and ${rows === 1 ? 'was' : 'were'} skipped.`,
  review: 'Review…',
  reviewCommand: 'To review a log, run "uncross review".',
  discrepancies,
  recorded,
  simulated: (outcome: string): string => `In the simulation: ${outcome}`,
  differs: (found: readonly Discrepancy[]): string =>
    `The replay differs from the record of this order, in ${discrepancies(found)}. Do not rely on the simulation below.`,
  othersInInstrument: (orders: number, code: string): string =>
    `The replay differs from the record of ${plural(orders, 'other order')} in ${code}, so it does not show what happened in the market.`,
  othersElsewhere: 'The replay differs from the record of orders in other instruments.',
  onlyReplayed:
    "This is a simulation from an order log, not the market's record. Orders that the log lacks, such as other brokers', are not in it.",
  notRecorded: 'The log does not say what happened to this order.',
  cancelTimeUnknown: 'The record does not say when it was cancelled. The simulation keeps it until the day ends.',
  story: 'What the simulation did',
  fill: (qty: number, price: string): string => `Simulated fill of ${count(qty)} at ${price}.`,
  heading: (heading: string): string => `${heading} (simulated)`,
  title: (title: string): string => `Simulation: ${title}`,
  badge: 'SIMULATED',
  asReplayed: 'As replayed',
  filledInRecord: 'Filled: record',
  filledInSimulation: 'Filled: simulated',
  onlyDiffering: (orders: number): string => `Only the ${count(orders)} that ${orders === 1 ? 'differs' : 'differ'}`,
  differsIn: (found: readonly Discrepancy[]): string => `Differs from the record in ${discrepancies(found)}`,
  source: 'Source',
  fromLog: 'Simulated from a log',
  sheet: (table: string): string => `${table} (simulated)`,
  simulatedColumn: (heading: string): string => `Simulated: ${heading.toLowerCase()}`,
  columns: { status: 'Record: status', filled: 'Record: filled', average: 'Record: average', differs: 'Differs in' },
}
