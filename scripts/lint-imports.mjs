// Biome has no rule about folders, so this is the part of `npm run lint` that enforces the layers.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { parseSync } from 'vite'
import { importViolations, LAYERS } from './lib/layers.mjs'
import { fail, ROOT } from './lib/process.mjs'

/**
 * Tests and their helpers may import anything.
 * @type {(part: string) => string[]}
 */
function sourceFilesIn(part) {
  return readdirSync(join(ROOT, part), { recursive: true, encoding: 'utf8' })
    .map((path) => posix.join(part, ...path.split(sep)))
    .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|\/testing\//.test(path))
}

/**
 * Imports of types count too, and so do re-exports and dynamic imports.
 * @type {(file: string) => string[]}
 */
function specifiersIn(file) {
  const source = readFileSync(join(ROOT, file), 'utf8')
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module
  return [
    ...[...staticImports, ...staticExports.flatMap(({ entries }) => entries)].map(
      (each) => each.moduleRequest?.value ?? '',
    ),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => source.slice(start + 1, end - 1)),
  ]
}

/**
 * Undefined for a package.
 * @type {(file: string, specifier: string) => string | undefined}
 */
function resolve(file, specifier) {
  if (!/^[.#]/.test(specifier)) return undefined
  const path = specifier.startsWith('#') ? specifier.slice(1) : posix.join(posix.dirname(file), specifier)
  return ['.ts', '.tsx', '/index.ts', ''].map((ending) => path + ending).find((each) => existsSync(join(ROOT, each)))
}

/** @type {import('./lib/layers.mjs').Import[]} */
const imports = Object.keys(LAYERS)
  .flatMap(sourceFilesIn)
  .flatMap((from) =>
    specifiersIn(from)
      .flatMap((specifier) => resolve(from, specifier) ?? [])
      .map((to) => ({ from, to })),
  )

/** @type {string[]} */
const violations = importViolations(imports)
if (violations.length > 0) fail(`${violations.join('\n')}\n\ndocs/architecture.md lists the layers.`)
