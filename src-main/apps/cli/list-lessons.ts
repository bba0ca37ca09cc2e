import { parseArgs } from 'node:util'
import { inLanguage } from '#shared/market/localised'
import { bundledLessons } from '../../adapters/scenario/bundled-lessons'
import { LESSON_PREFIX } from '../../adapters/scenario/opening-options'
import { applyLanguageFlag, LANGUAGE_FLAG } from './assemble'

export function listLessons(args: string[]): void {
  const language = applyLanguageFlag(parseArgs({ args, options: LANGUAGE_FLAG }).values.lang)
  const lessons = bundledLessons()
  const width = Math.max(...lessons.map(({ id }) => id.length)) + 2
  for (const { id, title } of lessons) console.log(`${LESSON_PREFIX}${id.padEnd(width)}${inLanguage(title, language)}`)
}
