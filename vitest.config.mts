import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const EVERY_TEST = '{shared,src-main,src-renderer,scripts}/**/*.test.{ts,tsx}'
/** These replace modules or globals, so each file needs a process of its own. */
const ISOLATED = ['src-renderer/**/*.test.ts', 'src-main/**/{full-disk,write-behind}.test.ts']
const COMPONENTS = 'src-renderer/**/*.test.tsx'
/** Seeded random days, and tests that start other programs or wait on real sockets. */
const SLOW = 'src-main/**/*.{property,integration}.test.ts'

const testTimeout = process.env.UNCROSS_SOAK ? 1_200_000 : 60_000
const common = { testTimeout, unstubEnvs: true, maxWorkers: Math.min(availableParallelism(), 8) }

export default defineConfig({
  test: {
    globalSetup: 'scripts/simplify.mjs',
    projects: [
      {
        test: {
          ...common,
          name: 'unit',
          include: [EVERY_TEST],
          exclude: [...ISOLATED, COMPONENTS, SLOW],
          isolate: false,
        },
      },
      { test: { ...common, name: 'isolated', include: ISOLATED } },
      { test: { ...common, name: 'components', include: [COMPONENTS] } },
      { test: { ...common, name: 'slow', include: [SLOW], isolate: false } },
    ],
  },
})
