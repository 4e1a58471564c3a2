// Which Chromium the tests and benchmarks drive.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

/** The headless shell comes first: it has no toolbar to build for each test, which saves a second each time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** The one that LIMNER_CHROMIUM names, else one on the PATH, else Playwright's own if it is installed. */
export function findChromium(): string | undefined {
  if (process.env.LIMNER_CHROMIUM) return process.env.LIMNER_CHROMIUM
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}
