import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium } from '@playwright/test'

export const ROOT = join(__dirname, '../..')
export const CLI = join(ROOT, 'out/main/cli.js')

// Far from Hong Kong, so that any use of the computer's own zone shows.
const ZONE = 'America/Los_Angeles'

export async function serve(args: string[]) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args], { stdio: ['ignore', 'pipe', 'ignore'] })
  const [address] = await once(createInterface(child.stdout), 'line')
  return { address: address as string, stop: () => child.kill() }
}

export async function launchBrowser(args: string[]) {
  const server = await serve(args)
  const browser = await chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })
  const page = await browser.newPage({ timezoneId: ZONE, viewport: { width: 1280, height: 720 } })
  await page.goto(server.address)
  async function close() {
    await browser.close()
    server.stop()
  }
  return { page, close, server, app: undefined }
}

export async function launchDesktop(args: string[]) {
  const profile = mkdtempSync(join(tmpdir(), 'uncross-profile-'))
  const asRoot = process.getuid?.() === 0
  const app = await _electron.launch({
    executablePath: process.env.UNCROSS_ELECTRON,
    chromiumSandbox: !asRoot,
    args: [ROOT, ...args, `--user-data-dir=${profile}`],
    env: { ...process.env, TZ: ZONE },
  })
  const page = await app.firstWindow()
  await page.setViewportSize({ width: 1280, height: 720 })
  async function close() {
    await app.close()
    rmSync(profile, { recursive: true, force: true })
  }
  return { page, close, server: undefined, app }
}
