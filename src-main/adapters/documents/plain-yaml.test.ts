import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { readScenario } from '../scenario/scenario-file'
import { plainYaml } from './plain-yaml'

const LESSONS = join(import.meta.dirname, '../../../assets/lessons')
const usual = (source) => parse(source, { schema: 'failsafe' })

test('it reads the bundled lessons as the usual reader does', () => {
  const sources = readdirSync(LESSONS).map((name) => readFileSync(join(LESSONS, name), 'utf8'))
  const plain = sources.filter((source) => plainYaml(source, 8))
  expect(plain.length).toBeGreaterThan(10)
  for (const source of plain) expect(plainYaml(source, 8)).toEqual(usual(source))
})

test('whatever it reads, in either style, it reads as the usual reader does', () => {
  let read = 0
  const style = fc.constantFrom('block', 'flow')
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), style, (value, collectionStyle) => {
      const source = stringify(value, { collectionStyle, lineWidth: 40 })
      const quick = plainYaml(source, 8)
      if (quick) read++
      if (quick) expect(JSON.stringify(quick)).toBe(JSON.stringify(usual(source)))
    }),
    { seed: 9, numRuns: 500 },
  )
  expect(read).toBeGreaterThan(400)
})

test.each([
  'a: 1\na: 2',
  'a: &x 1\nb: *x',
  '<<: {a: 1}',
  'a: !!int 1',
  'a: [[[[]]]]',
  'a: 1\n---\nb: 2',
  'a: "1',
  'a',
  '',
])('%j is left to the usual reader', (source) => {
  expect(plainYaml(source, 3)).toBeUndefined()
})

test('a long scenario is read whole, and a slip in it is still given its line', () => {
  const orders = Array.from(
    { length: 2500 },
    (_, serial) =>
      `  - { at: "9:05", do: new, id: O${serial}, code: 00101, broker: 1001, side: buy, type: at-auction-limit, price: 31.90, qty: 100 }`,
  )
  const head = 'format: 1\ndate: 2026-12-21\ninstruments: [{ code: 00101, class: equity, lot: 100 }]\nactions:\n'
  const read = (rows) => readScenario({ name: 'long.yaml', bytes: Buffer.from(head + rows.join('\n')) })
  const { actions } = read(orders)
  expect([actions.length, actions[2499].command]).toMatchObject([2500, { id: 'O2499', code: '00101', price: 31_900 }])
  expect(() => read(orders.with(2000, orders[2000].replace('buy', 'bye')))).toThrow(
    expect.objectContaining({ fault: expect.objectContaining({ line: 2005 }) }),
  )
})
