import { parseArgs } from 'node:util'
import { text } from '#shared/text/catalogue'
import { readOption, time } from '../files/values'
import { assemble, SOURCE_FLAGS } from './assemble'
import { jsonReport } from './json-report'
import { play } from './play'
import { textReport } from './text-report'
import { UsageError } from './usage-error'

export async function run(args: string[]): Promise<void> {
  const options = { ...SOURCE_FLAGS, until: { type: 'string' }, json: { type: 'boolean' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)

  const until = readOption('until', values.until, time)
  const played = play(await assemble(file, values), until)
  process.stdout.write(`${values.json ? JSON.stringify(jsonReport(played)) : textReport(played)}\n`)
}
