import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/setup/chromium.ts'

// Nothing that a test starts may fetch Electron.
process.env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1'

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  // Long enough for a busy machine. Speed is the benchmark's business.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium() },
  },
})
