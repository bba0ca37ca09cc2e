import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, type Page } from '@playwright/test'

/** Opens the built app with a profile of its own, gives its window to `use`, and clears up. */
export async function withTerminal<T>(
  argsIn: (folder: string) => readonly string[],
  use: (page: Page, launchedAt: number) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
  try {
    const args = ['.', ...argsIn(folder), `--user-data-dir=${folder}`, '--lang=en-GB']
    globalThis.gc?.()
    const launchedAt = performance.now()
    const app = await _electron.launch({
      executablePath: process.env.UNCROSS_ELECTRON,
      chromiumSandbox: process.getuid?.() !== 0,
      args,
      env: { ...process.env, UNCROSS_JOURNALS: join(folder, 'journals'), UNCROSS_LOGS: folder },
    })
    try {
      const page = await app.firstWindow()
      await page.waitForSelector('.ticket input', { timeout: 120_000 })
      return await use(page, launchedAt)
    } finally {
      await app.close()
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
