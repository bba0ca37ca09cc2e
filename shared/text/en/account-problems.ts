import type { AccountProblemFacts } from '../../protocol/account-problem'
import { harmless, type Sentences } from '../format/sentences'
import { quoted } from './grammar'

export const accountProblems: Sentences<AccountProblemFacts> = {
  'unread-limit': ({ heading }) =>
    `The column ${quoted(heading)} looks like a limit, but is not understood, so it would not be enforced. Remove it, or rename it: accounts have "buying power", "order limit", "position limit" and "restricted", and holdings have "borrowed".`,
  'limit-unit': ({ heading }) =>
    `The unit in the heading ${quoted(heading)} cannot be used. Write money and shares in full, with one row for each currency.`,
  'repeated-account': ({ account, currency, line }) =>
    `${harmless(account)} already has a row for ${currency}, on line ${line}. Keep one of them.`,
  'repeated-holding': ({ account, code, line }) =>
    `${harmless(account)} already has a row for ${code}, on line ${line}. Keep one of them.`,
  'account-rows-differ': ({ field, line }) => `${quoted(field)} differs from this account's row on line ${line}.`,
  'depends-on-bad-row': ({ line }) => `This row goes with line ${line}, and is left out until that is corrected.`,
  'other-currency': ({ field, currency }) => `${quoted(field)} is not in this row's currency, ${currency}.`,
  'only-restricted': ({ field }) =>
    `The row for * holds only the firm's restricted list. Leave ${quoted(field)} blank.`,
  'only-one-cell': () => 'Only one cell is filled in, so this may be a note or a row that was cut short.',
  'row-above-headings': () => 'This row is above the headings. Move it below them.',
}
