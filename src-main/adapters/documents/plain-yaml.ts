import { FAILSAFE_SCHEMA, load } from 'js-yaml'

/**
 * YAML with no aliases, merges or tags, with every scalar as its text. This library takes a tenth of the other's time,
 * but cannot say on which line a value stands. So it gives nothing for anything else, and for any fault.
 */
export function plainYaml(source: string, mostDepth: number): object | undefined {
  if (source.includes('<<')) return undefined
  try {
    const value = load(source, { schema: FAILSAFE_SCHEMA, maxAliases: 0, maxDepth: mostDepth })
    return typeof value === 'object' && value !== null ? value : undefined
  } catch {
    return undefined
  }
}
