import { findElectron, hasDisplay } from './electron.mjs'
import { aptInstall, onPath, succeeds } from './process.mjs'

/** @type {string[]} */
const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1']

/** @type {(electron: string) => boolean} */
function loads(electron) {
  return succeeds(electron, ['-e', ''], { stdio: 'ignore', env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } })
}

/**
 * Why the desktop app cannot run, or nothing if it can.
 * @type {(electron: string | undefined) => string | undefined}
 */
function desktopObstacle(electron) {
  if (!electron)
    return "Electron's binary could not be fetched. ELECTRON_OVERRIDE_DIST_PATH can name a folder with one."
  if (!loads(electron) && !(aptInstall(...ELECTRON_LIBRARIES) && loads(electron))) {
    return `Electron does not load. On Debian, install ${ELECTRON_LIBRARIES.join(' ')}.`
  }
  if (hasDisplay() || onPath('xvfb-run') || aptInstall('xvfb', 'xauth')) return undefined
  return 'There is no display. Install xvfb and xauth.'
}

/** @type {() => Promise<{ electron: string | undefined, obstacle: string | undefined }>} */
export async function prepareDesktop() {
  const electron = await findElectron()
  return { electron, obstacle: desktopObstacle(electron) }
}

/**
 * Runs Node on the current display, or on a virtual one if there is none.
 * @type {(args: string[], env: NodeJS.ProcessEnv) => boolean}
 */
export function nodeOnDisplay(args, env) {
  return hasDisplay()
    ? succeeds(process.execPath, args, { env })
    : succeeds('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...args], { env })
}
