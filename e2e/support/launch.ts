import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, type Browser, type ElectronApplication } from '@playwright/test'

export const ROOT = join(__dirname, '../..')
const CLI = join(ROOT, 'out/main/cli.js')
export const EXAMPLE = join(ROOT, 'e2e/markets/example.yaml')

// Far from Hong Kong, so that any use of the computer's own zone shows.
const ZONE = 'America/Los_Angeles'

const SIZE = { width: 1280, height: 720 }

export function uncross(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  })
}

export async function serve(args: string[], env = {}, cli = CLI) {
  const child = spawn(process.execPath, [cli, 'serve', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ...env },
  })
  const exited = once(child, 'exit')
  let said = ''
  child.stderr.on('data', (chunk) => {
    said += chunk
  })
  // All the links come in one write.
  const [printed] = await Promise.race([once(child.stdout, 'data'), exited])
  if (typeof printed === 'number') throw new Error(`uncross serve ended with status ${printed}`)
  const [address, ...seats] = String(printed).trim().split('\n')
  return {
    address,
    said: () => said,
    seats: seats.map((line) => line.split('\t')[0]),
    stop: (signal: NodeJS.Signals = 'SIGTERM') => child.kill(signal) && exited,
  }
}

/** Each can be restarted with what it has stored, also after a crash. `close` ends it for good. */
export async function launchBrowser(browser: Browser, args: string[]) {
  const journals = mkdtempSync(join(tmpdir(), 'uncross-journals-'))
  let server = await serve(args, { UNCROSS_JOURNALS: journals })
  const context = await browser.newContext({ timezoneId: ZONE, locale: 'en-GB', viewport: SIZE })
  async function start() {
    const page = await context.newPage()
    await page.goto(server.address)
    return { page, server, app: undefined }
  }
  async function restart(crash = false) {
    for (const page of context.pages()) await page.close()
    if (crash) {
      await server.stop('SIGKILL')
      server = await serve(args, { UNCROSS_JOURNALS: journals })
    }
    return start()
  }
  async function close() {
    await context.close()
    await server.stop()
    rmSync(journals, { recursive: true, force: true })
  }
  return { first: await start(), journals, restart, close }
}

export async function launchDesktop(args: string[]) {
  const profile = mkdtempSync(join(tmpdir(), 'uncross-profile-'))
  const journals = join(profile, 'journals')
  let app: ElectronApplication
  async function start() {
    app = await _electron.launch({
      executablePath: process.env.UNCROSS_ELECTRON,
      chromiumSandbox: process.getuid?.() !== 0,
      args: [ROOT, ...args, `--user-data-dir=${profile}`, '--lang=en-GB'],
      env: { ...process.env, TZ: ZONE, UNCROSS_JOURNALS: journals },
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
  async function restart(crash = false) {
    if (crash) process.kill(await app.evaluate(() => process.pid), 'SIGKILL')
    await (crash ? once(app.process(), 'exit') : app.close())
    return start()
  }
  async function close() {
    await app.close()
    rmSync(profile, { recursive: true, force: true })
  }
  return { first: await start(), journals, restart, close }
}
