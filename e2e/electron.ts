// The `app` fixture of app.ts, in Electron. Its tests are skipped where Electron's binary is not installed.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron, test as base, expect } from '@playwright/test'
import { installedBinary } from '../src-main/electron/binary.ts'
import { App } from './app.ts'
import { ROOT } from './server.ts'

export const electronTest = base.extend<{ app: App }>({
  app: async ({}, use, testInfo) => {
    // Given no path, Playwright would import the package, and that downloads the binary.
    const executablePath = installedBinary(ROOT)
    testInfo.skip(!executablePath, 'Electron’s binary is not installed')
    const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY
    testInfo.skip(!hasDisplay, 'Electron needs a display')

    const stateFolder = await mkdtemp(join(tmpdir(), 'limner-e2e-'))
    const electron = await _electron.launch({
      executablePath,
      args: [ROOT, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      env: { ...process.env, LIMNER_STATE_DIR: stateFolder },
    })
    const app = new App(await electron.firstWindow())
    await expect(app.editor).toBeVisible()
    await use(app)

    // Closing would ask about the text that the test typed.
    await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()))
    await electron.close()
    await rm(stateFolder, { recursive: true, force: true })
  },
})
