import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, expect, test } from '@playwright/test'
import { ROOT, serve } from '../support/launch'
import { copyCheckout, copySource } from '../support/source-copy'
import { Terminal } from '../support/terminal'

let outside = ''

test.skip(process.platform === 'win32', 'There npm is a batch file, which needs a shell.')
test.beforeEach(() => {
  outside = mkdtempSync(join(tmpdir(), 'uncross-install-'))
})
test.afterEach(() => rmSync(outside, { recursive: true, force: true }))

function runIn(cwd, command, ...args) {
  // What `npm test` leaves in the environment would point npm back at the checkout.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
  )
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env: Object.fromEntries(own) })
}

function tarball() {
  const copy = copyCheckout(join(outside, 'checkout'))
  runIn(copy, 'npm', 'pack', '--pack-destination', outside)
  return join(
    outside,
    readdirSync(outside).find((name) => name.endsWith('.tgz')),
  )
}

function gitUrl() {
  const repository = copySource(join(outside, 'repository'))
  const git = (...args) =>
    runIn(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args)
  git('init')
  git('add', '.')
  git('commit', '--no-gpg-sign', '--message', 'Source')
  return `git+${pathToFileURL(repository)}`
}

for (const [name, source] of Object.entries({ 'the tarball': tarball, 'a git URL': gitUrl })) {
  test(`installed from ${name}, uncross runs and serves the bundled lessons`, async () => {
    const [from, folder] = [source(), join(outside, 'empty')]
    mkdirSync(folder)
    runIn(folder, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', from)
    expect(readdirSync(join(folder, 'node_modules')).filter((each) => each[0] !== '.')).toEqual(['uncross'])

    const cli = join(folder, 'node_modules/.bin/uncross')
    expect(runIn(folder, cli, 'lessons').trim().split('\n')).toHaveLength(
      readdirSync(join(ROOT, 'assets/lessons')).length,
    )
    expect(JSON.parse(runIn(folder, cli, 'run', 'lesson:1', '--json')).trades.length).toBeGreaterThan(0)

    const server = await serve(['lesson:1'], {}, cli)
    const browser = await chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })
    try {
      const terminal = new Terminal(await browser.newPage({ locale: 'en-GB' }))
      await terminal.page.goto(server.address)
      await expect(terminal.dialog).toContainText("HKEX's first example")
    } finally {
      await browser.close()
      await server.stop()
    }
  })
}
