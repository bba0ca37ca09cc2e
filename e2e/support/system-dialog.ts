import { execFileSync, spawnSync } from 'node:child_process'
import { type ElectronApplication, expect } from '@playwright/test'

export const WHY_NO_XDOTOOL =
  spawnSync('xdotool', ['version']).status === 0 ? null : 'xdotool is absent. On Debian: sudo apt install xdotool'

/** Answers the app's own file dialog by keyboard, as a user of Linux does: with a path, or with none to cancel. */
export async function answerDialog(app: ElectronApplication, title: string, path: string | null) {
  const pid = String(await app.evaluate(() => process.pid))
  const search = ['search', '--all', '--onlyvisible', '--pid', pid, '--name', `^${title}$`]
  const found = () => spawnSync('xdotool', search, { encoding: 'utf8' }).stdout.trim()
  await expect.poll(found).not.toBe('')
  const window = found()
  const send = (...args: string[]) => execFileSync('xdotool', ['windowfocus', '--sync', window, ...args])
  if (path !== null) {
    // A slash brings up the open dialog's field for a path.
    send('key', 'slash', 'sleep', '0.5', 'key', 'ctrl+a')
    send('type', path)
  }
  // The first key may only close a list of completions.
  await expect(async () => {
    if (found() !== '') send('key', path === null ? 'Escape' : 'Return')
    await expect.poll(found, { timeout: 2000 }).toBe('')
  }).toPass({ timeout: 20_000 })
}
