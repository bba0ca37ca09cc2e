import { parseArgs } from 'node:util'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { readUserFile } from '../files/decode'
import { readScenario } from '../files/scenario-file'
import { readOption, time } from '../files/values'
import { jsonReport } from './json-report'
import { play } from './play'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

export function run(args: string[]): void {
  const options = { until: { type: 'string' }, json: { type: 'boolean' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)

  const until = readOption('until', values.until, time)
  const scenario = readScenario(readUserFile(file))
  const { date } = scenario.day
  if (!holidaysKnown(date)) console.error(text.holidaysUnknown(date.slice(0, 4)))
  const played = play(scenario, until)
  process.stdout.write(`${values.json ? JSON.stringify(jsonReport(played)) : textReport(played)}\n`)
}
