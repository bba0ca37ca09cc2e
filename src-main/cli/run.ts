import { parseArgs } from 'node:util'
import type { Note } from '#shared/protocol/note'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { readUserFile } from '../files/decode'
import { readOrderLog, withOrders } from '../files/order-log'
import { readScenario } from '../files/scenario-file'
import { notesOn, readSecuritiesList } from '../files/securities-list'
import { readOption, time } from '../files/values'
import type { Scenario } from '../session/scenario'
import { jsonReport } from './json-report'
import { play } from './play'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

interface Sources {
  readonly orders?: string
  readonly securities?: string
}

function tell(file: string, notes: readonly Note[]): void {
  for (const note of notes) console.error(text.note(file, note))
}

async function assemble(file: string, { orders, securities }: Sources): Promise<Scenario> {
  const list = securities === undefined ? [] : await readSecuritiesList(readUserFile(securities))
  const scenario = readScenario(
    readUserFile(file),
    list.map(({ instrument }) => instrument),
  )
  if (securities !== undefined) tell(securities, notesOn(list, scenario.day))
  if (orders === undefined) return scenario
  const log = await readOrderLog(readUserFile(orders), scenario)
  tell(orders, log.notes)
  return withOrders(scenario, log)
}

export async function run(args: string[]): Promise<void> {
  const options = {
    orders: { type: 'string' },
    securities: { type: 'string' },
    until: { type: 'string' },
    json: { type: 'boolean' },
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)

  const until = readOption('until', values.until, time)
  const scenario = await assemble(file, values)
  const { date } = scenario.day
  if (!holidaysKnown(date)) console.error(text.holidaysUnknown(date.slice(0, 4)))
  const played = play(scenario, until)
  process.stdout.write(`${values.json ? JSON.stringify(jsonReport(played)) : textReport(played)}\n`)
}
