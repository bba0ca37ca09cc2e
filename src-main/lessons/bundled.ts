import type { Briefing } from '#shared/market/lesson'
import { objection } from '#shared/protocol/problem'
import { readScenario } from '../files/scenario-file'
import type { Scenario } from '../session/scenario'

const FILES: Record<string, string> = import.meta.glob('../../assets/lessons/*.yaml', {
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

export function bundledLesson(id: string): Scenario {
  const source = SOURCES.get(id)
  if (source === undefined) throw objection({ cause: 'no-such-lesson' })
  return readScenario({ name: `${id}.yaml`, bytes: Buffer.from(source) })
}

export function bundledLessons(): (Briefing & { readonly id: string })[] {
  return [...SOURCES.keys()].flatMap((id) => {
    const { lesson } = bundledLesson(id)
    return lesson
      ? { id, title: lesson.title, briefing: lesson.briefing, instruction: lesson.instruction, ends: lesson.ends }
      : []
  })
}
