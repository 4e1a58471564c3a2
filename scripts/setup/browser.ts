// Gets a Chromium for the tests where there is none: Debian's package as root, else Playwright's.
import { existsSync, readFileSync } from 'node:fs'
import { findChromium } from './chromium.ts'
import { succeeds } from './shell.ts'

// Ubuntu's package of that name only installs a snap, which does not run in a container.
const isDebian = (): boolean =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))

function install(): boolean {
  console.error('Installing Chromium for the tests…')
  const isRoot = process.getuid?.() === 0
  if (!isRoot) return succeeds('playwright install --no-shell chromium')
  if (!isDebian()) return succeeds('playwright install --no-shell --with-deps chromium')
  succeeds('apt-get update -qq')
  const apt = 'DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends'
  return succeeds(`${apt} chromium-headless-shell`) || succeeds(`${apt} chromium`)
}

const found = findChromium() ?? (install() ? findChromium() : undefined)
if (found === undefined || !existsSync(found)) {
  console.error(
    `There is no Chromium${found ? ` at ${found}` : ''}. Put one on the PATH, or set LIMNER_CHROMIUM to its path.`,
  )
  process.exitCode = 1
}
