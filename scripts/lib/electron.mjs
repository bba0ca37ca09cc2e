import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT } from './process.mjs'

/** @type {string} */
const PACKAGE = join(ROOT, 'node_modules', 'electron')
/** @type {number} */
const STALL_MILLISECONDS = 6000

/** @type {() => string | undefined} */
function installedElectron() {
  const pointer = join(PACKAGE, 'path.txt')
  const name = existsSync(pointer) ? readFileSync(pointer, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(PACKAGE, 'dist'), name)
  return existsSync(path) ? path : undefined
}

/** @type {(folder: string) => number} */
function bytesIn(folder) {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
  } catch {
    return 0
  }
}

/**
 * A firewall may drop the connection silently, so a download that makes no progress is stopped. A slow one continues.
 * @type {() => Promise<void>}
 */
async function download() {
  const scratch = mkdtempSync(join(tmpdir(), 'uncross-electron-'))
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch }
  const child = spawn(process.execPath, [join(PACKAGE, 'install.js')], { stdio: 'ignore', env })
  let seen = 0
  const watchdog = setInterval(() => {
    const bytes = bytesIn(scratch) + bytesIn(join(PACKAGE, 'dist'))
    // A connection that gets no answer still creates a folder and an empty file, so ignore a few kilobytes.
    if (bytes === seen || (seen === 0 && bytes < 16_384)) child.kill()
    else if (seen === 0) console.error('Downloading Electron…')
    seen = bytes
  }, STALL_MILLISECONDS)
  await once(child, 'exit')
  clearInterval(watchdog)
  rmSync(scratch, { recursive: true, force: true })
}

/** @type {() => Promise<string | undefined>} */
export async function findElectron() {
  if (!installedElectron() && !process.env.ELECTRON_OVERRIDE_DIST_PATH) await download()
  return installedElectron()
}

/** @type {() => boolean} */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}
