// Bundles a benchmark as the product is bundled, and runs it in a process of its own.
import { join } from 'node:path'
import { build } from 'vite'
import { fail, ROOT, succeeds } from './lib/process.mjs'

const [name, ...args] = process.argv.slice(2)
const outDir = join(ROOT, 'node_modules', '.cache', 'bench')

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
if (!succeeds(process.execPath, ['--expose-gc', join(outDir, `${name}.mjs`), ...args])) fail('The benchmark failed.')
