import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: [
      'test/fuzz/**/*.test.ts',
      'test/layout/**/*.test.ts',
      'test/advice/properties.test.ts',
      'test/{mermaid,dot}/fuzz.test.ts',
    ],
    env: { FUZZ_SECONDS: process.env.FUZZ_SECONDS ?? '60' },
    testTimeout: 0,
  },
})
