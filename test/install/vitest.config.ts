import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/install/*.test.ts'],
    env: { ELECTRON_SKIP_BINARY_DOWNLOAD: '1' },
    testTimeout: 300_000,
    hookTimeout: 1_200_000,
  },
})
