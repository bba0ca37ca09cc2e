import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import { load } from 'js-yaml'
import { expect, test } from 'vitest'
import { scenarioOf } from '../../testing/market'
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

/** The reader lists the fields that it knows when it meets one that it does not. */
function knownIn(fields) {
  try {
    scenarioOf(fields)
  } catch ({ fault }) {
    return [...(fault.problem.known ?? fault.problem.choices)].sort()
  }
  return []
}

test('the schema has just the fields that the reader has', () => {
  const { properties: top } = SCHEMA
  const fieldsOf = ({ properties }) => Object.keys(properties).sort()
  const odd = { odd: 1 }
  const lesson = { title: 'a', briefing: 'a', instruction: 'a', debrief: 'a', ends: '9:30' }
  const verbs = top.actions.items.anyOf.flatMap((shape) => shape.properties.do.enum.map((verb) => [verb, shape]))
  for (const [fields, schema] of [
    [odd, SCHEMA],
    [{ pin: odd }, top.pin],
    [{ rules: odd }, top.rules],
    [{ crowd: odd }, top.crowd.anyOf.at(-1)],
    [{ instruments: [odd] }, top.instruments.items],
    [{ lesson: odd }, top.lesson],
    [{ lesson: { ...lesson, checks: [odd] } }, top.lesson.properties.checks.items],
    ...verbs.map(([verb, shape]) => [{ actions: [{ do: verb, ...odd }] }, shape]),
  ])
    expect(fieldsOf(schema)).toEqual(knownIn(fields))
  expect(verbs.map(([verb]) => verb).sort()).toEqual(knownIn({ actions: [{ at: '9:00', do: 'odd' }] }))
})
