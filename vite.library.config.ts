// The library and the command line.
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }
import { licences } from './scripts/build/licences.ts'

const { collect, emit } = licences()

export default defineConfig({
  plugins: [collect, emit],
  publicDir: false,
  // What users install stays outside; any other package is bundled.
  ssr: { noExternal: true, external: [...Object.keys(manifest.dependencies), 'electron'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: 'src-shared/index.ts', log: 'src-shared/logging.ts', cli: 'src-main/cli/main.ts' },
      output: {
        // Chunks stand beside the entries, so that a path from `import.meta.url` is the same in all of them.
        chunkFileNames: '[name]-[hash].js',
        // V8 folds a `const` into the code that it compiles, but not a `var`.
        topLevelVar: false,
      },
    },
  },
})
