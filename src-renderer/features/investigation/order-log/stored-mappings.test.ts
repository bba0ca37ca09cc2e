import { expect, test } from 'vitest'
import { storedMapping, storeMapping } from './stored-mappings'

function storageWith(text = undefined) {
  const items = new Map(text ? [['uncross.log-mappings', text]] : [])
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) }
}

const MAPPING = { columns: ['time', null], values: [{ column: 'side', word: 'X', meaning: 'sell' }] }

test('format 1 opens', () => {
  const text = `{"format":1,"mappings":[{"headings":["When","Memo"],"columns":["time",null],"values":[{"column":"side","word":"X","meaning":"sell"}]}]}`
  expect(storedMapping(['When', 'Memo'], storageWith(text))).toEqual(MAPPING)
})

test('a mapping belongs to its own headings, and can be forgotten', () => {
  const storage = storageWith()
  storeMapping(['When', 'Memo'], MAPPING, storage)
  storeMapping(['A'], { columns: ['code'] }, storage)
  expect([storedMapping(['When', 'Memo'], storage), storedMapping(['Memo', 'When'], storage)]).toEqual([MAPPING, null])
  storeMapping(['When', 'Memo'], null, storage)
  expect([storedMapping(['When', 'Memo'], storage), storedMapping(['A'], storage)]).toEqual([
    null,
    { columns: ['code'] },
  ])
})

test("a later release's mappings are backed up, not lost", () => {
  const storage = storageWith('{"format":2}')
  storeMapping(['A'], MAPPING, storage)
  expect(storage.items.get('uncross.log-mappings.unreadable')).toBe('{"format":2}')
})
