import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder that lasts for one test. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'limner-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

const NOBODY = 65534

/** Runs `act` with `path` in a mode that binds it. Root ignores modes, so root acts as nobody for that time. */
export async function withMode(path, mode, act) {
  const isRoot = process.geteuid?.() === 0
  for (let above = join(path, '..'); above.includes('limner-test-'); above = join(above, '..')) chmodSync(above, 0o755)
  chmodSync(path, mode)
  if (isRoot) process.seteuid(NOBODY)
  try {
    return await act()
  } finally {
    if (isRoot) process.seteuid(0)
    chmodSync(path, 0o755)
  }
}
