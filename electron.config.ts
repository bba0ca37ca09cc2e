import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'

// The oldest Electron that the tests run on has Node 18 and Chromium 114, and loads only CommonJS.
const NODE: string = 'node18'
const CHROMIUM: string = 'chrome114'

/** The notices of the libraries and fonts in a bundle, which their licences ask to go with it. */
const license: { readonly fileName: string } = { fileName: 'licences.md' }

export default defineConfig({
  main: {
    // Optional accelerators of ws, which it tries inside a catch. Bundled, they would become empty stubs.
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    build: {
      target: NODE,
      license,
      rollupOptions: {
        input: {
          desktop: 'src-main/apps/desktop/main.ts',
          'host-worker': 'src-main/apps/desktop/host-worker.ts',
          cli: 'src-main/apps/cli/main.ts',
        },
        // V8 folds a `const` into the code that reads it, but not the `var` that the bundler would make of it.
        output: { format: 'cjs', topLevelVar: false },
      },
    },
  },
  preload: {
    build: { target: NODE, rollupOptions: { input: 'src-main/apps/desktop/preload.ts', output: { format: 'cjs' } } },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [react()],
    build: {
      target: CHROMIUM,
      license,
      outDir: 'out/renderer',
      minify: true,
      // The content policy allows no data: addresses.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rollupOptions: { input: 'src-renderer/index.html' },
    },
  },
})
