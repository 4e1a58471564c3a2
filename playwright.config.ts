import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/setup/chromium.ts'

// Nothing that a test starts may fetch Electron.
process.env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1'
// Node 20 reads these at every start, which takes a tenth of a second, and no test leaves the machine.
delete process.env.NODE_EXTRA_CA_CERTS

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // A test keeps more than one core busy, but not two.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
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
