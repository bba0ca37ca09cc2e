import { parseArgs } from 'node:util'
import { reportProblem } from '#shared/protocol/replay-problem'
import { text } from '#shared/text/catalogue'
import { clientReport } from '../../adapters/export/client-report'
import { reproductionFile } from '../../adapters/export/reproduction-file'
import { readFileOrLesson } from '../../adapters/scenario/bundled-lessons'
import { explainOrder } from '../../analysis/explain/explain'
import { diverges } from '../../analysis/replay/investigation'
import { writeResult } from '../../platform/output-file'
import { recordDay } from '../../simulation/simulation'
import { applyLanguageFlag, assemble, LANGUAGE_FLAG, SOURCE_FLAGS } from './assemble'
import { explanationReport } from './explanation-report'
import { withProgress } from './progress-line'
import { UsageError } from './usage-error'

export async function explain(args: string[]): Promise<void> {
  const options = {
    ...SOURCE_FLAGS,
    ...LANGUAGE_FLAG,
    report: { type: 'string' },
    reproduce: { type: 'string' },
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const language = applyLanguageFlag(values.lang)
  const [file, id, ...extra] = positionals
  if (file === undefined || id === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsOrder)

  const source = await assemble(readFileOrLesson(file), values)
  const { playing, explaining, writing } = text.commandLine.progress
  const recording = 'recording' in source ? source.recording : await withProgress(playing, () => recordDay(source))
  const provenance = 'recording' in source && diverges(source) ? 'divergent' : 'recorded'
  const explained = await withProgress(explaining, () => explainOrder(recording, id, provenance))
  console.log(explanationReport(explained))
  if (reportProblem(explained)) console.error(text.explanation.record.reviewCommand)
  const inputs = [file, values.orders, values.securities]
  if (values.reproduce !== undefined)
    writeResult(
      values.reproduce,
      await withProgress(writing(values.reproduce), () => reproductionFile(recording, id, text)),
      inputs,
    )
  // The report is written last, because it may be refused.
  if (values.report !== undefined) writeResult(values.report, clientReport(explained, language), inputs)
}
