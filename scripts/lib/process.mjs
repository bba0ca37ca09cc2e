// These scripts run before anything is installed, so they are JavaScript, typed in comments, with no dependencies.
import { spawnSync } from 'node:child_process'
import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @type {string} */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** @type {boolean} */
export const IS_ROOT = process.getuid?.() === 0

/** @type {(message: string) => never} */
export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** @type {(command: string, args: string[], options?: import('node:child_process').SpawnSyncOptions) => boolean} */
export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0
}

/**
 * On Windows npm is a batch file, which only a shell can run. Never pass a user's text here.
 * @type {(...args: string[]) => boolean}
 */
export function npm(...args) {
  return process.platform === 'win32' ? succeeds(`npm ${args.join(' ')}`, [], { shell: true }) : succeeds('npm', args)
}

/** @type {(path: string) => boolean} */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** @type {(name: string) => string | undefined} */
export function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.map((folder) => join(folder, name)).find(isExecutable)
}

/**
 * Works only as root on a system with apt. Otherwise it returns false.
 * @type {(...packages: string[]) => boolean}
 */
export function aptInstall(...packages) {
  if (!IS_ROOT || !onPath('apt-get')) return false
  console.log(`Installing ${packages.join(', ')} with apt…`)
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const quiet = { stdio: ['ignore', 'ignore', 'inherit'], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  return (
    succeeds('apt-get', ['update', '-qq'], quiet) && succeeds('apt-get', ['install', '-y', '-qq', ...packages], quiet)
  )
}
