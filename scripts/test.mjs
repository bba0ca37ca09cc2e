import { findBrowser, PLAYWRIGHT } from './lib/browser.mjs'
import { nodeOnDisplay, prepareDesktop } from './lib/desktop.mjs'
import { installPackages } from './lib/install.mjs'
import { fail, npm, succeeds } from './lib/process.mjs'

installPackages()
for (const step of ['lint', 'typecheck', 'test:vitest', 'build']) {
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
const { electron, obstacle } = await prepareDesktop()
if (obstacle && process.env.UNCROSS_REQUIRE_DESKTOP) fail(`The desktop tests cannot run. ${obstacle}`)

const env = {
  ...process.env,
  UNCROSS_BROWSER: browser,
  UNCROSS_ELECTRON: obstacle ? '' : electron,
  UNCROSS_NO_DESKTOP: obstacle,
}
const playwright = [PLAYWRIGHT, 'test', ...process.argv.slice(2)]
const passed = obstacle ? succeeds(process.execPath, playwright, { env }) : nodeOnDisplay(playwright, env)
if (obstacle) console.log(`The desktop tests were skipped. ${obstacle}`)
if (!passed) fail('The end-to-end tests failed.')
