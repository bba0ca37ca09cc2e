import { findBrowser, PLAYWRIGHT } from './lib/browser.mjs'
import { findElectron, hasDisplay } from './lib/electron.mjs'
import { installPackages } from './lib/install.mjs'
import { aptInstall, fail, npm, onPath, succeeds } from './lib/process.mjs'

/** @type {string[]} */
const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1']

/** @type {(electron: string) => boolean} */
function loads(electron) {
  return succeeds(electron, ['-e', ''], { stdio: 'ignore', env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } })
}

/**
 * Why the desktop tests cannot run, or nothing if they can.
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

installPackages()
for (const step of ['lint', 'typecheck', 'test:unit', 'build']) {
  console.log(`\n== ${step}`)
  if (!npm('run', '--silent', step)) fail(`${step} failed.`)
}

console.log('\n== end-to-end tests')
const browser = await findBrowser()
if (!browser) {
  fail(
    'No browser was found. Install Chrome or Chromium (Debian: sudo apt install chromium), or set UNCROSS_BROWSER to its path.',
  )
}
const electron = await findElectron()
const obstacle = desktopObstacle(electron)
if (obstacle && process.env.UNCROSS_REQUIRE_DESKTOP) fail(`The desktop tests cannot run. ${obstacle}`)

const env = {
  ...process.env,
  UNCROSS_BROWSER: browser,
  UNCROSS_ELECTRON: obstacle ? '' : electron,
  UNCROSS_NO_DESKTOP: obstacle,
}
const playwright = [PLAYWRIGHT, 'test', ...process.argv.slice(2)]
const passed =
  obstacle || hasDisplay()
    ? succeeds(process.execPath, playwright, { env })
    : succeeds('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...playwright], { env })
if (obstacle) console.log(`The desktop tests were skipped. ${obstacle}`)
if (!passed) fail('The end-to-end tests failed.')
