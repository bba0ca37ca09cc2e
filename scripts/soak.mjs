import { PLAYWRIGHT } from './lib/browser.mjs'
import { fail, npm, succeeds } from './lib/process.mjs'

// The seeded tests read this, and play many more rounds.
process.env.UNCROSS_SOAK = '1'
const passed =
  npm('exec', '--', 'vitest', 'run', '--project', 'slow', '.property.') &&
  npm('run', '--silent', 'build') &&
  succeeds(process.execPath, [PLAYWRIGHT, 'test', 'e2e/command-line/kill'])
if (!passed) fail('The soak tests failed.')
