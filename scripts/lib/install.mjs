import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, npm, ROOT } from './process.mjs'

/** @type {() => void} */
function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return
  fail(`Uncross builds on Node 20.19, 22.12 or later, and this is ${process.versions.node}. Update it from nodejs.org.`)
}

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
function packagesIn(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

/**
 * Compares the lock file with the package list that npm writes after a complete install.
 * @type {() => boolean}
 */
function isInstalled() {
  const installed = packagesIn(join(ROOT, 'node_modules', '.package-lock.json'))
  return Object.entries(packagesIn(join(ROOT, 'package-lock.json'))).every(([path, { version, optional }]) =>
    installed[path] ? installed[path].version === version : optional || path === '',
  )
}

/** @type {() => void} */
export function installPackages() {
  checkNode()
  if (isInstalled()) return
  console.error('Installing packages…')
  if (!npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error')) {
    fail('The packages could not be installed: see what npm said above.')
  }
}
