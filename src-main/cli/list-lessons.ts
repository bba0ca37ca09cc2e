import { parseArgs } from 'node:util'
import { inLanguage } from '#shared/text/localised'
import { LESSON_PREFIX } from '../files/opening-options'
import { bundledLessons } from '../lessons/bundled'
import { LANGUAGE_FLAG, speak } from './assemble'

export function listLessons(args: string[]): void {
  const language = speak(parseArgs({ args, options: LANGUAGE_FLAG }).values.lang)
  const lessons = bundledLessons()
  const width = Math.max(...lessons.map(({ id }) => id.length)) + 2
  for (const { id, title } of lessons) console.log(`${LESSON_PREFIX}${id.padEnd(width)}${inLanguage(title, language)}`)
}
