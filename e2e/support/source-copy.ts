import { cpSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { ROOT } from './launch'

const MADE = ['.git', 'node_modules', 'out', 'release', 'test-results']

/** The source as it stands, committed or not, with nothing built. */
export function copySource(to: string) {
  cpSync(ROOT, to, {
    recursive: true,
    preserveTimestamps: true,
    filter: (path) => !MADE.includes(relative(ROOT, path)),
  })
  return to
}

/** For a test that builds the app again, while other tests are using the checkout's build. */
export function copyCheckout(to: string) {
  symlinkSync(join(ROOT, 'node_modules'), join(copySource(to), 'node_modules'))
  return to
}
