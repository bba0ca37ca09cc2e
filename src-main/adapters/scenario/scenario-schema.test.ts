import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { load } from 'js-yaml'
import { expect, test } from 'vitest'
import { SCENARIO_SCHEMA as SCHEMA } from './scenario-schema'

const validate = new Ajv({ allowUnionTypes: true }).compile(SCHEMA)
const FILES = import.meta.glob(['../../../assets/**/*.yaml', '../../apps/cli/cases/*.yaml'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

test('the bundled schema is what `uncross schema` prints', () => {
  expect(JSON.parse(readFileSync('assets/scenario.schema.json', 'utf8'))).toEqual(SCHEMA)
})

test('every bundled scenario is valid, and mistakes are not', () => {
  expect(Object.keys(FILES).length).toBeGreaterThan(30)
  expect(Object.keys(FILES).filter((path) => !validate(load(FILES[path])))).toEqual([])
  const sound = { format: 1, date: '2020-12-21' }
  for (const mistake of [
    { daet: 1 },
    { start: 'noon' },
    { actions: [{ at: '9:00', do: 'cancel' }] },
    { instruments: [{ code: 1, class: 'stock' }] },
  ])
    expect([validate(sound), validate({ ...sound, ...mistake })]).toEqual([true, false])
})
