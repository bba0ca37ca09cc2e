import { parseArgs } from 'node:util'
import { setLanguage, text } from '#shared/text/catalogue'
import { LANGUAGES } from '#shared/text/language'
import { explainOrder } from '../explain/explain'
import { choice } from '../files/fields'
import { readOption } from '../files/values'
import { assemble, SOURCE_FLAGS } from './assemble'
import { explanationReport } from './explanation-report'
import { UsageError } from './usage-error'

export async function explain(args: string[]): Promise<void> {
  const options = { ...SOURCE_FLAGS, lang: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  setLanguage(readOption('lang', values.lang, choice(LANGUAGES)) ?? 'en')
  const [file, id, ...extra] = positionals
  if (file === undefined || id === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsOrder)
  console.log(explanationReport(explainOrder(await assemble(file, values), id)))
}
