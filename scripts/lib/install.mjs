import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, npm, ROOT } from './process.mjs'

/** @type {() => void} */
function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return
  fail(`Uncross builds on Node 20.19, 22.12 or later, and this is ${process.versions.node}. Update it from nodejs.org.`)
}

/**
 * Installs again only when the lock file has changed.
 * @type {() => void}
 */
export function installPackages() {
  checkNode()
  const stamp = join(ROOT, 'node_modules', '.uncross-lock')
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return
  console.error('Installing packages…')
  if (!npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error')) {
    fail('The packages could not be installed: see what npm said above.')
  }
  writeFileSync(stamp, lock)
}
