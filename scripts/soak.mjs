import { npm } from './lib/process.mjs'

// The seeded tests read this, and play many more rounds.
process.env.UNCROSS_SOAK = '1'
process.exit(npm('exec', '--', 'vitest', 'run', '--project', 'slow', '.property.') ? 0 : 1)
