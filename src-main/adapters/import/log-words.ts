import type { MappedValue } from '#shared/protocol/log-request'
import { WORD_MEANINGS, type WordColumn, type WordMeaning } from '#shared/protocol/order-log'
import { meaningOf, type Vocabulary, wordOf } from '../tables/sheet-layout'
import type { BrokerLayout } from './broker-layouts'
import { ACTION_WORDS, AMENDED_WORDS, SIDE_WORDS, STATUS_WORDS, TYPE_WORDS } from './value-words'

const VOCABULARIES: Readonly<Record<WordColumn, Vocabulary<WordMeaning>>> = {
  side: SIDE_WORDS,
  type: TYPE_WORDS,
  status: STATUS_WORDS,
  action: ACTION_WORDS,
}

/** `Part filled, cancelled` is two statuses, and `Rejected: no stock` is one with its reason. */
function compoundStatus(cell: string): WordMeaning | null {
  const parts = cell.split(/[,;:(/&，、–—]| - | then | and | with /i).map((part) => meaningOf(part, STATUS_WORDS))
  if (parts[0] === 'rejected') return 'rejected'
  if (parts.length !== 2) return null
  const [part, none] = [parts.includes('part-filled'), parts.includes('unfilled')]
  if (parts.includes('cancelled')) return part ? 'part-cancelled' : none ? 'cancelled' : null
  if (parts.includes('expired')) return part ? 'part-expired' : none ? 'unfilled-expired' : null
  return part && parts.includes('open') ? 'part-filled' : none && parts.includes('open') ? 'unfilled' : null
}

/** True for a status such as "Amended", which means `open` and also that the order changed. */
export function saysAmended(cell: string): boolean {
  return wordOf(bare(cell), AMENDED_WORDS) !== null
}

/** Strips API-style prefixes and suffixes (`OrderSide.Buy`, `FilledStatus`, `Limit Order`) and a final full stop. */
function bare(cell: string): string {
  return cell.replace(/^[A-Z][a-z]+[A-Z][a-z]+\.(?=\p{L})|(?<=.)[ _]?(status|order)$|\.$/giu, '')
}

/** Reads a cell that gives one meaning in two forms, such as `Buy 買入` or `Enhanced limit (ELO)`. */
function doubledMeaning(cell: string, read: (half: string) => WordMeaning | null): WordMeaning | null {
  const [, first = '', second = ''] =
    /^(.+?)\s*\((.+)\)$/.exec(cell) ??
    /^(\p{sc=Han}+)[\s/-]*([a-z ]+)$/iu.exec(cell) ??
    /^([a-z -]+?)[\s/-]*(\p{sc=Han}+)$/iu.exec(cell) ??
    []
  return read(first) === read(second) ? read(first) : null
}

/**
 * Looks up the words in a log's cells: first in the user's mapping, then the broker's layout, then the common
 * vocabulary.
 */
export class LogWords {
  private readonly known: Readonly<Record<WordColumn, Map<string, WordMeaning | null>>> = {
    side: new Map(),
    type: new Map(),
    status: new Map(),
    action: new Map(),
  }

  constructor(
    private readonly broker: BrokerLayout | null,
    values: readonly MappedValue[] = [],
  ) {
    for (const { column, word, meaning } of values) {
      const allowed: readonly WordMeaning[] = WORD_MEANINGS[column]
      if (allowed.includes(meaning)) this.known[column].set(word, meaning)
    }
  }

  meaning<Column extends WordColumn>(column: Column, cell: string): WordMeaning<Column> | null {
    const known = this.known[column]
    if (!known.has(cell)) known.set(cell, this.lookUp(column, cell))
    return (known.get(cell) ?? null) as WordMeaning<Column> | null
  }

  private lookUp(column: WordColumn, cell: string): WordMeaning | null {
    const own = column === 'type' ? this.broker?.types : column === 'side' ? this.broker?.sides : undefined
    const read = (text: string): WordMeaning | null =>
      wordOf<WordMeaning>(text, own ?? {}) ?? wordOf(text, VOCABULARIES[column])
    return (
      read(cell) ??
      read(bare(cell)) ??
      doubledMeaning(cell, (half) => read(bare(half))) ??
      (column === 'status' ? compoundStatus(cell) : null)
    )
  }
}
