import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { plainJson } from './json-document'

test('whatever it reads, it reads as the YAML reader does', () => {
  let read = 0
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), fc.constantFrom(0, 2), (value, indent) => {
      const source = JSON.stringify(
        value,
        (_, each) => (typeof each === 'number' ? Math.round(each % 1e5) / 100 : each),
        indent,
      )
      const quick = plainJson(source, 8)
      if (quick) read++
      if (quick) expect(JSON.stringify(quick)).toBe(JSON.stringify(parse(source, { schema: 'failsafe' })))
    }),
    { seed: 9, numRuns: 500 },
  )
  expect(read).toBeGreaterThan(400)
})

test('a number keeps its digits', () => {
  expect(plainJson('{"code": 101, "price": 31.90, "id": 12345678901234567890}', 8)).toEqual({
    code: '101',
    price: '31.90',
    id: '12345678901234567890',
  })
})

test.each([
  '{"a": 1, "a": 2}',
  '{a: 1}',
  '{"a": 1e3}',
  '{"a": 1} # note',
  '{"a": [[[]]]}',
  '{"<<": {"a": 1}}',
  '{"a": "1',
])('%s is left to the YAML reader', (source) => {
  expect(plainJson(source, 3)).toBeUndefined()
})
