import fc from 'fast-check'
import { expect, test } from 'vitest'
import { text } from '#shared/text/catalogue'
import { FieldError } from './fields'
import { readDocument } from './yaml-document'

const read = (source, parse = (value) => value) => readDocument({ name: 'f', bytes: Buffer.from(source) }, parse)

function errorOf(source, parse?) {
  try {
    read(source, parse)
  } catch ({ fault }) {
    return text.fault(fault)
  }
}

test('any JSON is read whole, with each scalar as its text', () => {
  const asText = (_, each) => (typeof each === 'object' && each !== null ? each : String(each))
  const documents = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }))
  fc.assert(
    fc.property(documents, fc.constantFrom(0, 2, '\t'), (value, indent) => {
      expect(JSON.stringify(read(JSON.stringify(value, null, indent)))).toBe(JSON.stringify(value, asText))
    }),
    { seed: 9, numRuns: 300 },
  )
})

test.each([
  ['{"price": 31.90, "id": 12345678901234567890}', { price: '31.90', id: '12345678901234567890' }],
  ['a:\t{ b:\t1,\tc: x\ty }', { a: { b: '1', c: 'x\ty' } }],
  ['code: 00101', { code: '00101' }],
  ['a: &x { b: 1, c: 1 }\nd: { c: 2, <<: *x }', { a: { b: '1', c: '1' }, d: { b: '1', c: '2' } }],
  ['a: !!int 1\nb: !own [2]', { a: '1', b: ['2'] }],
  ['a: [\n  1,\n]\nb:\n  - {\n    c: 2\n  } # end', { a: ['1'], b: [{ c: '2' }] }],
  ['a: [\r\n  1\r\n]\r\nb: |\r\n  {\r\n  }\r\nc: {\r\n}', { a: ['1'], b: '{\n}\n', c: {} }],
  ['a: x\uffffy', { a: 'x\uffffy' }],
])('%j is accepted', (source, value) => {
  expect(read(source)).toEqual(value)
})

const NESTED =
  '# note\na: [\n  1\n]\nb:\n  - &x { c: 1 }\n  - c: b\n    "d":\n      - 1\n      - 2\n  - *x\n  - # none\n'

test.each([
  [[], 2],
  [['b'], 5],
  [['b', 1], 7],
  [['b', 1, 'd'], 8],
  [['b', 1, 'd', 1], 10],
  [['b', 1, 'b'], 7],
  [['b', 2, 'c'], 11],
  [['b', 3], 12],
  [['b', 9], 5],
])('a problem at %j is reported on line %i', (path, line) => {
  const refuse = () => {
    throw new FieldError(path, { cause: 'empty' })
  }
  expect(errorOf(NESTED, refuse)).toMatch(new RegExp(`^f:${line}: `))
})

const levels = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`).join(', ')}]`)

test.each([
  ['{\n"a": 1,\n"a": 2\n}', 3, 'duplicated mapping key'],
  ['a: 1\n---\nb: 2', 3, 'multiple documents'],
  ['a: 1\nb: *x', 2, 'alias'],
  ['a: [\n  1\n]\nb: "1\n\n', 4, 'not valid YAML'],
  ['a: { b: 1\nc: 2', 2, 'bracket above this line is not closed'],
  ['a: 1\nb\nc: 2', 3, 'just above this one has no ": "'],
  [['a0: &a0 x', ...levels].join('\n'), 8, 'Aliases repeat too many values'],
])('invalid YAML is reported with its line (%#)', (source, line, detail) => {
  expect(errorOf(source)).toMatch(new RegExp(`^f:${line}: .*${detail}`))
})
