import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [svelte()],
  test: {
    include: ['test/**/*.test.ts'],
    // These need the package registry and take minutes: `npm run test:install`.
    exclude: ['test/install/**'],
    env: { ELECTRON_SKIP_BINARY_DOWNLOAD: '1' },
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
