import { type ReactNode, useState } from 'react'
import type { MappedValue } from '#shared/protocol/log-request'
import { type LogWord, WORD_MEANINGS, type WordMeaning } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import { Select } from '../../../ui/labelled'

const { orderImport: words, names } = text
const NAMES: Readonly<Record<WordMeaning, string>> = { ...names.side, ...names.orderType, ...words.valueMeanings }

interface LogWordsProps {
  readonly found: readonly LogWord[]
  readonly values: readonly MappedValue[]
  onChange(values: MappedValue[]): void
}

/** The distinct values in the side, type, status and action columns, each with its meaning. */
export function LogWords({ found, values, onChange }: LogWordsProps): ReactNode {
  const unknown = found.filter(({ meaning }) => meaning === null).length
  // Opens when a value is not understood. It does not close by itself when the last one is mapped.
  const [open, setOpen] = useState(false)
  const [needed, setNeeded] = useState(false)
  if (needed !== unknown > 0) {
    setNeeded(unknown > 0)
    if (unknown > 0) setOpen(true)
  }
  if (found.length === 0) return null
  return (
    <details className="log-words" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={unknown > 0 ? 'warning' : undefined}>{words.values(unknown)}</summary>
      <div>
        {found.map(({ column, word, meaning }) => {
          const isThis = (value: MappedValue): boolean => value.column === column && value.word === word
          const others = values.filter((value) => !isThis(value))
          const chosen = values.find(isThis)?.meaning ?? meaning
          return (
            <div key={`${column} ${word}`} className="log-word">
              <span className={chosen ? undefined : 'warning'}>
                <span className="soft">{words.meanings[column]}</span> {word}
              </span>
              <Select<WordMeaning | ''>
                label={words.meaningOfValue(word, words.meanings[column])}
                value={chosen ?? ''}
                choices={chosen ? WORD_MEANINGS[column] : ['', ...WORD_MEANINGS[column]]}
                nameOf={(each) => (each ? NAMES[each] : words.notUnderstood)}
                onChange={(each) => onChange(each ? [...others, { column, word, meaning: each }] : others)}
              />
            </div>
          )
        })}
      </div>
    </details>
  )
}
