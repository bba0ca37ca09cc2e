import { join } from 'node:path'
import { aptInstall, isExecutable, onPath, ROOT, succeeds } from './process.mjs'

/** @type {string} */
export const PLAYWRIGHT = join(ROOT, 'node_modules', '@playwright', 'test', 'cli.js')

/** @type {string[]} */
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']

/** @type {string[]} */
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

/**
 * Finds an installed browser. If there is none, tries Playwright's download and then Debian's package.
 * @type {() => Promise<string | undefined>}
 */
export async function findBrowser() {
  const { chromium } = await import('@playwright/test')
  /** @type {() => string | undefined} */
  const present = () =>
    [process.env.UNCROSS_BROWSER, chromium.executablePath(), ...COMMANDS.map(onPath), ...APPLICATIONS].find(
      (path) => path && isExecutable(path),
    )
  if (present()) return present()
  console.log("Downloading Playwright's Chromium…")
  succeeds(process.execPath, [PLAYWRIGHT, 'install', '--no-shell', 'chromium'], { stdio: 'ignore', timeout: 300_000 })
  if (!present()) aptInstall('chromium')
  return present()
}
