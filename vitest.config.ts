import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    env: { ELECTRON_SKIP_BINARY_DOWNLOAD: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
