import type { OptionalSecuritiesColumn } from '../../protocol/securities-preview'
import { count } from '../format/numbers'
import { list } from './grammar'

function securities(number: number): string {
  return `${count(number)} ${number === 1 ? 'security' : 'securities'}`
}

const usual: Readonly<Record<OptionalSecuritiesColumn, string>> = {
  category: 'is an equity',
  currency: 'trades in HK$',
  shortSell: 'cannot be sold short',
  cas: 'is in the closing auction',
  vcm: 'has no volatility control',
}

export const ownSecurities = {
  label: 'Your own securities',
  typedName: 'Your own securities',
  example: 'Code, Name, Lot, Previous close, Short sell\n700, Tencent, 100, 612.50, Y',
  hint: 'Paste or open a sheet. Leave it empty for the bundled market.',
  open: 'Open sheet…',
  clear: 'Clear',
  traders: 'Simulated traders',
  found: (number: number): string => `${securities(number)}. Every price after the previous close is simulated.`,
  withoutClose: (number: number): string => `With no previous close, and so as on a listing day: ${count(number)}.`,
  leftOut: (number: number): string => `Left out for lack of a previous close: ${count(number)}.`,
  assumed: (facts: readonly string[]): string => `The sheet does not say, so each ${list(facts)}.`,
  usual,
  vcmTier: (percent: number): string => `A VCM marked Y is taken as ${percent}%.`,
  outsideCas: 'CAS = N counts only before 2019-10-08. Since then, every equity is in the closing auction.',
  unread: (headings: readonly string[]): string => `Columns not read: ${headings.join(', ')}.`,
  badRow: (line: number, sentence: string): string => `Row ${line}: ${sentence}`,
  moreBadRows: (number: number): string => `More rows that cannot be read: ${count(number)}.`,
}
