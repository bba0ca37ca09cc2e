import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parseTime } from '#shared/market/time'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { readUserFile } from '../../platform/user-file'
import { play } from '../../simulation/play'
import { jsonReport } from './json-report'

const FOLDER = join(__dirname, 'cases')

/** Decimal strings are compared by value. */
const byValue = (json: string) =>
  JSON.parse(json, (_, value) =>
    typeof value === 'string' && /^\d+\.\d+$/.test(value) ? value.replace(/\.?0*$/, '') : value,
  )

test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.yaml')))('%s', (name) => {
  const scenario = readScenario(readUserFile(join(FOLDER, name)))
  const expected = Object.entries(byValue(readFileSync(join(FOLDER, name.replace('.yaml', '.expect.json')), 'utf8')))
  expect(expected.length).toBeGreaterThan(0)
  for (const [until, state] of expected) {
    expect(byValue(JSON.stringify(jsonReport(play(scenario, parseTime(until))))), until).toMatchObject(state)
  }
})
