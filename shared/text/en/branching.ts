import type { DateAssumptionFacts } from '../../protocol/replay'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { list, plural } from './grammar'
import * as names from './names'

const MAX_CODES: number = 4

function some(codes: readonly string[]): string {
  const more = codes.length - MAX_CODES
  return list(more > 1 ? [...codes.slice(0, MAX_CODES), `${count(more)} more`] : codes)
}

const assumptions: Sentences<DateAssumptionFacts> = {
  'cas-listed': ({ codes }) => `On that date's closing-auction list: ${some(codes)}.`,
  'cas-unlisted': ({ codes }) => `Not on that date's list, so with no closing auction: ${some(codes)}.`,
  'vcm-covered': ({ codes, percent }) => `Under volatility control at ${percent}%: ${some(codes)}.`,
  'vcm-uncovered': ({ codes }) => `Not under volatility control: ${some(codes)}.`,
  'timetable-kept': ({ timetable }) => `The timetable stays as it was (${names.timetable[timetable].toLowerCase()}).`,
  'fair-weather': () => 'The weather does not cut the day short.',
  'overrides-kept': () => "The scenario's own rules still override that date's.",
  'instants-drawn': () => 'The simulation chooses any random time that the recorded day did not have.',
  'rest-kept': () => 'Same orders, lots, previous closes and short-selling list.',
}

/** What a branch says of itself. */
export const branching = {
  refused: (change: string, reason: string): string => `Refused by the market (${change}). ${reason}`,
  assumed: 'Assumed:',
  assumptions,
  casListed: 'Assume that the stocks were on the closing-auction list of that date',
  rulesGained: 'Rules that had started by that date',
  rulesLost: 'Rules that were not yet in force',
  sameRules: 'No rule for these instruments differs between the two dates.',
  rule: (date: string, changes: readonly string[]): string =>
    changes.length > 0 ? `From ${date}: ${changes.join(' ')}` : 'Other differences between the two dates.',
  affected: (orders: number): string => plural(orders, 'order'),
  idleRules: (rules: number): string => `${plural(rules, 'change')} of rule that affected no order`,
  listAll: 'List all orders',
  exportAll: 'Export all',
  source: (changes: readonly string[]): string => `What-if, did not happen: ${changes.join('; ')}`,
  sheet: (table: string): string => `${table} (what-if)`,
  without: (heading: string): string => `Before: ${heading}`,
  within: (heading: string): string => `What-if: ${heading}`,
  rulesColumn: 'Rules that affected it',
  exportsBranch: 'The branch is displayed, so the file is marked as a what-if.',
  exportsDifferences: 'Every order with a different result at the end of the day.',
}
