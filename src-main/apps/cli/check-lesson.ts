import { parseArgs } from 'node:util'
import type { Result } from '#shared/market/lesson'
import { inLanguage } from '#shared/market/localised'
import { InputError } from '#shared/protocol/problem'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { mistakeText } from '#shared/text/explanation-text'
import { count } from '#shared/text/format/numbers'
import { readFileOrLesson } from '../../adapters/scenario/bundled-lessons'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { debriefOf } from '../../analysis/marking/debrief'
import type { Scenario } from '../../simulation/scenario'
import { withOrders } from '../../simulation/scenario'
import { scenarioNotes } from '../../simulation/scenario-notes'
import { recordDay } from '../../simulation/simulation'
import { printNotes } from './assemble'
import { figures, textTable, words } from './text-table'
import { UsageError } from './usage-error'

function resultOf(scenario: Scenario): Result | undefined {
  return debriefOf(recordDay(scenario), [{ name: null, broker: scenario.dealer }]).results[0]
}

/** Plays a lesson twice: with its solution, which must pass, and with no actions, which must fail. */
export function checkLesson(args: string[]): void {
  const [file, ...extra] = parseArgs({ args, allowPositionals: true }).positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsFile)
  const scenario = readScenario(readFileOrLesson(file))
  if (!scenario.lesson) throw new InputError({ file, line: null, problem: { cause: 'missing-field', field: 'lesson' } })
  printNotes(file, scenarioNotes(withOrders(scenario, scenario.lesson.solution)))
  const [solved, idle] = [withOrders(scenario, scenario.lesson.solution), scenario].map(resultOf)
  const { lessons } = text
  if (idle?.score === 100) process.exitCode = 1
  if (scenario.lesson.solution.length === 0) {
    console.log(lessons.noSolution(idle?.score ?? 0))
    return
  }
  console.log(
    textTable(lessons.bySolution, solved?.checks ?? [], [
      words('', ({ passed }) => (passed ? lessons.passed : lessons.failed)),
      figures(lessons.found, ({ found }) => count(found)),
      words(lessons.check, ({ says }) => inLanguage(says, 'en')),
    ]),
  )
  for (const mistake of solved?.mistakes ?? [])
    console.log(`  ${mistake.order}: ${mistakeText(mistake, text, priceFormat(undefined))}`)
  console.log(lessons.soundness(solved?.score ?? 0, idle?.score ?? 0))
  if (solved?.score !== 100) process.exitCode = 1
}
