import { existsSync } from 'node:fs'
import type { Briefing } from '#shared/market/lesson'
import { inputError } from '#shared/protocol/problem'
import { readUserFile, type UserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'
import { LESSON_PREFIX } from './opening-options'
import { readScenario } from './scenario-file'

const FILES: Record<string, string> = import.meta.glob('../../../assets/lessons/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** By file name, which gives their order. */
const SOURCES: ReadonlyMap<string, string> = new Map(
  Object.keys(FILES)
    .sort()
    .map((path) => [path.replace(/^.*\/|\.yaml$/g, ''), FILES[path] ?? '']),
)

/** By its whole name, or by its number. */
function lessonFile(name: string): UserFile {
  const found = [...SOURCES].find(([id]) => id === name || id.startsWith(`${name.padStart(2, '0')}-`))
  if (!found) throw inputError({ cause: 'no-such-lesson' })
  return { name: `${found[0]}.yaml`, bytes: Buffer.from(found[1]) }
}

/** What a command line names: a user's file, or a bundled lesson such as `lesson:4`. */
export function readFileOrLesson(name: string): UserFile {
  const isLesson = name.startsWith(LESSON_PREFIX) && !existsSync(name)
  return isLesson ? lessonFile(name.slice(LESSON_PREFIX.length)) : readUserFile(name)
}

export function bundledLesson(id: string): Scenario {
  return readScenario(lessonFile(id))
}

export function bundledLessons(): (Briefing & { readonly id: string })[] {
  return [...SOURCES.keys()].flatMap((id) => {
    const { lesson } = bundledLesson(id)
    return lesson
      ? { id, title: lesson.title, briefing: lesson.briefing, instruction: lesson.instruction, ends: lesson.ends }
      : []
  })
}
