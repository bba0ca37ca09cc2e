import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { findElectron, hasDisplay } from './lib/electron.mjs'
import { installPackages } from './lib/install.mjs'
import { fail, IS_ROOT, npm, ROOT } from './lib/process.mjs'

/** @type {number} */
const START_MILLISECONDS = 10_000

/** @type {string[]} */
const args = process.argv.slice(2)

/**
 * npm runs scripts in the project's folder, but a file's name is relative to where the user is.
 * @type {string}
 */
const cwd = process.env.INIT_CWD ?? process.cwd()

/** @type {(child: import('node:child_process').ChildProcess) => void} */
function endWithThisProcess(child) {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      child.kill()
      process.exit(0)
    })
  }
}

/**
 * Why the desktop app did not open, or nothing once it has opened and been closed.
 * @type {() => Promise<string | undefined>}
 */
async function runDesktop() {
  if (!hasDisplay()) return 'There is no display'
  const electron = await findElectron()
  if (!electron) return "Electron's binary could not be fetched"

  // An editor's terminal may leave this set, which would make Electron a plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  const started = Date.now()
  const flags = IS_ROOT ? ['--no-sandbox'] : []
  const child = spawn(electron, [ROOT, ...args, ...flags], { cwd, env, stdio: ['ignore', 'inherit', 'pipe'] })
  endWithThisProcess(child)
  let stderrTail = ''
  child.stderr.on('data', (/** @type {Buffer} */ chunk) => {
    stderrTail = `${stderrTail}${chunk}`.slice(-8192)
  })
  const [code] = await once(child, 'close').catch((/** @type {Error} */ error) => [error.message])
  if (code === 0) return undefined
  if (Date.now() - started > START_MILLISECONDS) fail(`Uncross ended unexpectedly.\n${stderrTail}`)
  const cause = stderrTail.split('\n').find((line) => /FATAL|loading shared|display/i.test(line)) ?? `exit ${code}`
  return `Electron could not start (${cause.replace(/^\[.*?\] */, '').trim()})`
}

/** @type {(address: string) => void} */
function openBrowser(address) {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'rundll32' : 'xdg-open'
  const openerArgs = process.platform === 'win32' ? ['url.dll,FileProtocolHandler', address] : [address]
  // With no browser to open, the address on the console is enough.
  spawn(opener, openerArgs, { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref()
}

/** @type {() => void} */
function serve() {
  const cli = join(ROOT, 'out', 'main', 'cli.js')
  const child = spawn(process.execPath, [cli, 'serve', ...args], { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  endWithThisProcess(child)
  child.on('exit', (code) => process.exit(code ?? 1))
  createInterface(child.stdout).on('line', (line) => {
    console.log(line)
    if (line.startsWith('http://') && hasDisplay()) openBrowser(line)
  })
}

installPackages()
if (!npm('run', '--silent', 'build')) fail('The build failed: see above.')
const obstacle = await runDesktop()
if (obstacle) {
  if (!args.some((arg) => /^(--help|-h|--version)$/.test(arg)))
    console.error(`${obstacle}, so Uncross is served for a browser instead.`)
  serve()
}
