import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../scratch'
import { until } from '../wire'
import { DICTIONARIES } from './dictionary'

export const WHY_NO_QUICKFIX =
  spawnSync('pkg-config', ['--exists', 'quickfix']).status === 0 && spawnSync('g++', ['--version']).status === 0
    ? null
    : 'QuickFIX is absent. On Debian: sudo apt install libquickfix-dev pkg-config g++'

export function buildCounterpart(folder: string) {
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'quickfix'], { encoding: 'utf8' }).trim().split(/\s+/)
  const program = join(folder, 'counterpart')
  execFileSync('g++', [
    '-std=c++14',
    '-w',
    '-rdynamic',
    join(import.meta.dirname, 'counterpart.cpp'),
    '-o',
    program,
    ...flags,
    '-lpthread',
    '-ldl',
  ])
  return program
}

/** The last value of each tag. */
function tagsIn(text: string) {
  return Object.fromEntries(
    text
      .split('|')
      .filter(Boolean)
      .map((field) => field.split(/=(.*)/s).slice(0, 2)),
  )
}

export async function startCounterpart(program, role, { beginString, sender, target, port, logon = [] }) {
  const folder = scratchFolder()
  const dictionaries = Object.entries(DICTIONARIES[beginString]).map(([name, xml]) => {
    writeFileSync(join(folder, name), xml)
    return [name, join(folder, name)]
  })
  const settings = {
    ...Object.fromEntries(dictionaries),
    ...{
      ConnectionType: role,
      BeginString: beginString,
      SenderCompID: sender,
      TargetCompID: target,
      DefaultApplVerID: 'FIX.5.0SP2',
    },
    ...{ SocketConnectHost: '127.0.0.1', SocketConnectPort: port, SocketAcceptPort: port, ReconnectInterval: 1 },
    ...{ HeartBtInt: 20, StartTime: '00:00:00', EndTime: '00:00:00', FileStorePath: folder },
  }
  writeFileSync(
    join(folder, 'settings'),
    `[DEFAULT]\n${Object.entries(settings)
      .map((pair) => pair.join('='))
      .join('\n')}\n[SESSION]\n`,
  )
  const child = spawn(program, [role, join(folder, 'settings'), ...logon], { stdio: ['pipe', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill('SIGKILL'))

  const printed = []
  createInterface(child.stdout).on('line', (line) =>
    printed.push({ what: line.split(' ')[0], tags: tagsIn(line.slice(line.indexOf(' ') + 1)) }),
  )
  const all = (what) => printed.filter((each) => each.what === what).map(({ tags }) => tags)
  await until(() => all('ready').length > 0)
  return {
    all,
    async send(fields: string) {
      const before = all('sent').length
      child.stdin.write(`${fields}\n`)
      await until(() => all('sent').length > before)
    },
    /** Waits for a business message with these tags. */
    received: (wanted) =>
      until(
        () => all('app').find((tags) => Object.entries(wanted).every(([tag, value]) => tags[tag] === value)),
        () => JSON.stringify(printed),
      ),
  }
}
