import { join } from 'node:path'
import { defineConfig } from '@playwright/test'

// Playwright sets FORCE_COLOR in its workers. With both set, every Node that a test starts would warn on stderr.
if (process.env.NO_COLOR) delete process.env.FORCE_COLOR

// No test may write among the user's own journals or logs. Those that look at the list have a folder of their own.
process.env.UNCROSS_JOURNALS = join(__dirname, 'test-results/journals')
process.env.UNCROSS_LOGS = join(__dirname, 'test-results/logs')
process.env.UNCROSS_TODAY = '2026-12-21'

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  timeout: 90_000,
  use: { actionTimeout: 30_000 },
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: process.env.UNCROSS_PICTURES
    ? [{ name: 'desktop', testMatch: 'pictures.ts' }]
    : [
        // One desktop app at a time, because the system's dialogs need the display's keyboard focus.
        {
          name: 'desktop',
          testIgnore: ['command-line/**', 'install/**'],
          grep: /\.desktop\.spec|@desktop/,
          workers: 1,
        },
        { name: 'browser', testIgnore: ['command-line/**', 'install/**', '**/*.desktop.spec.ts'] },
        { name: 'command line', testMatch: 'command-line/*.spec.ts' },
        { name: 'install', testMatch: 'install/*.spec.ts', timeout: 600_000 },
      ],
})
