// Bundles each benchmark as the product is bundled, and runs it in a process of its own. With no names, all of them.
import { join } from 'node:path'
import { build } from 'vite'
import { fail, ROOT, succeeds } from './lib/process.mjs'

/** @type {string[]} */
const BENCHMARKS = ['book', 'auction', 'market', 'files', 'seek', 'room']

const asked = process.argv.slice(2)
const outDir = join(ROOT, 'node_modules', '.cache', 'bench')

for (const name of asked.length > 0 ? asked : BENCHMARKS) {
  if (!BENCHMARKS.includes(name)) fail(`There is no benchmark "${name}". Use ${BENCHMARKS.join(', ')}.`)
  console.log(`\n== ${name}`)
  await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    ssr: { noExternal: true },
    build: {
      ssr: join(ROOT, 'bench', `${name}.ts`),
      outDir,
      rollupOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  })
  if (!succeeds(process.execPath, ['--expose-gc', join(outDir, `${name}.mjs`)])) fail('The benchmark failed.')
}
