import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium, type ElectronApplication } from '@playwright/test'

export const ROOT = join(__dirname, '../..')
export const CLI = join(ROOT, 'out/main/cli.js')
export const EXAMPLE = join(ROOT, 'e2e/markets/example.yaml')

// Far from Hong Kong, so that any use of the computer's own zone shows.
const ZONE = 'America/Los_Angeles'

const SIZE = { width: 1280, height: 720 }

export async function serve(args: string[]) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args], { stdio: ['ignore', 'pipe', 'ignore'] })
  const [address] = await once(createInterface(child.stdout), 'line')
  return { address: address as string, stop: () => child.kill() }
}

/** Each can be restarted with what it has stored. `close` ends it for good. */
export async function launchBrowser(args: string[]) {
  const server = await serve(args)
  const browser = await chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })
  const context = await browser.newContext({ timezoneId: ZONE, locale: 'en-GB', viewport: SIZE })
  async function start() {
    const page = await context.newPage()
    await page.goto(server.address)
    return { page, server, app: undefined }
  }
  async function restart() {
    for (const page of context.pages()) await page.close()
    return start()
  }
  async function close() {
    await browser.close()
    server.stop()
  }
  return { first: await start(), restart, close }
}

export async function launchDesktop(args: string[]) {
  const profile = mkdtempSync(join(tmpdir(), 'uncross-profile-'))
  let app: ElectronApplication
  async function start() {
    app = await _electron.launch({
      executablePath: process.env.UNCROSS_ELECTRON,
      chromiumSandbox: process.getuid?.() !== 0,
      args: [ROOT, ...args, `--user-data-dir=${profile}`, '--lang=en-GB'],
      env: { ...process.env, TZ: ZONE },
    })
    let page = await app.firstWindow()
    await page.waitForURL(/^uncross:/)
    while (page.url().includes('#')) {
      page = app.windows().find((other) => other !== page) ?? (await app.waitForEvent('window'))
      await page.waitForURL(/^uncross:/)
    }
    await page.setViewportSize(SIZE)
    return { page, server: undefined, app }
  }
  async function restart() {
    await app.close()
    return start()
  }
  async function close() {
    await app.close()
    rmSync(profile, { recursive: true, force: true })
  }
  return { first: await start(), restart, close }
}
