import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, test } from '@playwright/test'
import { copyCheckout } from '../support/source-copy'

test.skip(process.platform !== 'linux', 'Only on Linux can a display be taken away.')

for (const [obstacle, env] of [
  ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
  // BROWSER keeps xdg-open from opening a real one.
  [
    "Electron's binary could not be fetched",
    {
      DISPLAY: ':none',
      ELECTRON_OVERRIDE_DIST_PATH: '/nowhere',
      BROWSER: 'true',
      XDG_CURRENT_DESKTOP: 'X-Generic',
      XDG_DATA_DIRS: '/nowhere',
    },
  ],
]) {
  test(`npm start falls back to a browser: ${obstacle}`, async () => {
    const outside = mkdtempSync(join(tmpdir(), 'uncross-start-'))
    const cwd = copyCheckout(join(outside, 'checkout'))
    const child = spawn(process.execPath, ['scripts/start.mjs'], { cwd, env: { ...process.env, ...env } })
    try {
      const [[address], [notice]] = await Promise.all(
        [child.stdout, child.stderr].map((stream) => once(createInterface(stream), 'line')),
      )
      expect(notice).toBe(`${obstacle}, so Uncross is served for a browser instead.`)
      expect((await fetch(address)).status).toBe(200)
    } finally {
      child.kill()
      rmSync(outside, { recursive: true, force: true })
    }
  })
}
