// The settings that electron-builder reads. No installer is built.
import { getConfig } from 'app-builder-lib/out/util/config/config.js'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { ENDINGS } from '../../src-shared/files/endings.ts'

const settings = await getConfig(process.cwd(), null, null)
const claimedOn = (system) =>
  [...settings.fileAssociations, ...settings[system].fileAssociations].flatMap(({ ext }) => ext)

test('they claim every ending, but on Windows leave .dot to Word', () => {
  const all = Object.values(ENDINGS).flat()
  expect(['linux', 'mac', 'win'].map(claimedOn)).toEqual([all, all, all.filter((ending) => ending !== 'dot')])
})

test('the Mac app is signed ad hoc, without the hardened runtime that would refuse its libraries', () => {
  expect(settings.mac).toMatchObject({ identity: '-', hardenedRuntime: false })
})

test('the AppImage has the runtime that needs no FUSE 2 and leaves the sandbox on', () => {
  expect(settings.toolsets.appimage).toMatch(/^1\./)
})

test("a Linux desktop can tie the window to the AppImage's entry", () => {
  expect([manifest.desktopName, settings.linux.syncDesktopName]).toEqual([`${settings.appId}.desktop`, true])
})
