import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { listPackage } from '@electron/asar'
import { chromium, expect, test } from '@playwright/test'
import { build, Platform } from 'electron-builder'
import { load } from 'js-yaml'
import { version } from '../../package.json'
import { EXAMPLE, ROOT, uncross } from '../support/launch'
import { Terminal } from '../support/terminal'

test.skip(process.platform !== 'linux', 'It builds the Linux folder.')
test.skip(!process.env.UNCROSS_ELECTRON, process.env.UNCROSS_NO_DESKTOP ?? 'Run these through npm test.')

async function packInto(output) {
  const electronDist = dirname(process.env.UNCROSS_ELECTRON)
  const electronVersion = readFileSync(join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '')
  const config = { ...load(readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8')), electronDist, electronVersion }
  // An Electron before 29 has no such fuse.
  if (Number.parseInt(electronVersion, 10) < 29) config.electronFuses.grantFileProtocolExtraPrivileges = undefined
  writeFileSync(`${output}.json`, JSON.stringify({ ...config, directories: { output } }))
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir'),
    publish: 'never',
    config: `${output}.json`,
  })
  return join(
    output,
    readdirSync(output).find((name) => name.endsWith('-unpacked')),
  )
}

test('the Linux folder holds only the bundles, starts from elsewhere, takes an order and is handed a journal', async () => {
  const elsewhere = mkdtempSync(join(tmpdir(), 'uncross-packaged-'))
  const folder = await packInto(join(elsewhere, 'release'))
  const inside = listPackage(join(folder, 'resources/app.asar'), { isPack: false }).map((path) => path.split('/')[1])
  expect([...new Set(inside)].sort()).toEqual(['LICENSE', 'out', 'package.json'])

  const program = join(folder, 'uncross-terminal')
  const profile = join(elsewhere, 'profile')
  const flags = [`--user-data-dir=${profile}`, '--lang=en-GB', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]
  // But for its fuse, that variable would make it a plain Node, which has a version of its own.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1', UNCROSS_JOURNALS: join(elsewhere, 'journals') }
  const ask = (...args) =>
    spawnSync(program, [...args, ...flags], { cwd: elsewhere, env, encoding: 'utf8', timeout: 60_000 })
  expect(ask('--version').stdout.trim()).toBe(version)
  expect(ask('--help').stdout).toContain('--start TIME')

  // The fuses shut Node's inspector, which Playwright would launch it with, so only the window is driven.
  const app = spawn(program, [EXAMPLE, '--start', '09:13', '--remote-debugging-port=0', ...flags], {
    cwd: elsewhere,
    env,
    stdio: 'ignore',
  })
  const exited = once(app, 'exit')
  try {
    const portFile = join(profile, 'DevToolsActivePort')
    await expect.poll(() => existsSync(portFile) && readFileSync(portFile, 'utf8')).toMatch(/\n/)
    const debugAt = `http://127.0.0.1:${readFileSync(portFile, 'utf8').split('\n')[0]}`
    // Playwright misses a window that is still being created when it connects.
    await expect.poll(async () => (await fetch(`${debugAt}/json/list`)).text()).toContain('uncross://')
    const browser = await chromium.connectOverCDP(debugAt, { noDefaults: true })
    const [context] = browser.contexts()
    const terminal = new Terminal(context.pages()[0] ?? (await context.waitForEvent('page')))
    await terminal.enter({ price: '32.00', qty: '1000' })
    await expect(terminal.order('T1')).toContainText('Queued')

    uncross('run', EXAMPLE, '--journal', join(elsewhere, 'client.uncross'))
    expect(ask('client.uncross').status).toBe(0)
    await expect(terminal.page.getByTitle('client.uncross')).toHaveText(/replay/i)
  } finally {
    app.kill('SIGKILL')
    await exited
    rmSync(elsewhere, { recursive: true, force: true, maxRetries: 5 })
  }
})
