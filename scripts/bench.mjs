// Bundles each benchmark as the product is bundled, and runs it in a process of its own. With no names, all of them.
import { join } from 'node:path'
import { build } from 'vite'
import { nodeOnDisplay, prepareDesktop } from './lib/desktop.mjs'
import { fail, ROOT, succeeds } from './lib/process.mjs'

/** @type {string[]} */
const ON_DESKTOP = ['terminal', 'day', 'desk']

/** @type {string[]} */
const BENCHMARKS = ['book', 'auction', 'market', 'files', 'review', 'seek', 'room', ...ON_DESKTOP]

const requested = process.argv.slice(2)
const outDir = join(ROOT, 'node_modules', '.cache', 'bench')

for (const name of requested.length > 0 ? requested : BENCHMARKS) {
  if (!BENCHMARKS.includes(name)) fail(`There is no benchmark "${name}". Use ${BENCHMARKS.join(', ')}.`)
  console.log(`\n== ${name}`)
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    ssr: { noExternal: true, external: ['@playwright/test'] },
    build: {
      ssr: join(ROOT, 'bench', `${name}.ts`),
      outDir,
      rollupOptions: { output: { entryFileNames: '[name].mjs', topLevelVar: false } },
    },
  })
  const args = ['--expose-gc', join(outDir, `${name}.mjs`)]
  if (ON_DESKTOP.includes(name)) {
    const { electron, obstacle } = await prepareDesktop()
    if (obstacle) fail(`This benchmark needs the desktop app. ${obstacle}`)
    if (!nodeOnDisplay(args, { ...process.env, UNCROSS_ELECTRON: electron })) fail('The benchmark failed.')
  } else if (!succeeds(process.execPath, args)) fail('The benchmark failed.')
}
