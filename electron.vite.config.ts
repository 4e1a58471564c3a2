// The window: Electron's main process and preload, and the page that both hosts show.
import { fileURLToPath } from 'node:url'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'electron-vite'
import { licences } from './scripts/build/licences.ts'

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

const inMain = licences()
const inPage = licences()

export default defineConfig({
  main: {
    plugins: [inMain.collect, inMain.emit],
    build: {
      rolldownOptions: {
        input: { index: inProject('src-main/electron/main.ts') },
        // Chunks stand beside the entry, so that a path from `import.meta.url` is the same in all of them.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload is CommonJS, and can require nothing but Electron.
      externalizeDeps: false,
      lib: { entry: { index: inProject('src-main/electron/preload.ts') }, formats: ['cjs'] },
    },
  },
  renderer: {
    root: inProject('src-renderer'),
    plugins: [svelte({ configFile: inProject('svelte.config.js') }), inPage.collect, inPage.emit],
    worker: { format: 'es', plugins: () => [inPage.collect] },
    build: {
      // The same page is shown in the user's own browser, which may be older than Electron's.
      target: 'es2023',
      minify: true,
      // The content security policy allows no `data:` fonts or scripts.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        input: inProject('src-renderer/index.html'),
        // The library loads some modules late that the editor needs from the start.
        checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
      },
    },
  },
})
