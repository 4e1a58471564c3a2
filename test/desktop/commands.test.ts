import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { commandFor, COMMANDS, keysOf, shortcutOf } from '../../src-shared/desktop/commands.ts'
import { menusFor } from '../../src-shared/desktop/menus.ts'

const ELECTRON = { host: 'electron', isMac: false }
const BROWSER = { host: 'browser', isMac: false }
const MAC = { host: 'electron', isMac: true }
const NOTHING = { checked: [], disabled: [], recent: [], examples: [] }

const press = (key, code, ...held) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'alt', 'shift'].map((name) => [`${name}Key`, held.includes(name)])),
})
const actionsIn = (items) => items.flatMap((item) => (item.items ? actionsIn(item.items) : item.command ? [item] : []))

test.each([ELECTRON, BROWSER])('no two commands share their keys in $host', (platform) => {
  const keys = Object.keys(COMMANDS).flatMap((name) => keysOf(name, platform) ?? [])
  expect(keys).toEqual([...new Set(keys)])
})

test('every command is in the menus once, but for those that a notice offers', () => {
  const listed = actionsIn(menusFor(NOTHING, ELECTRON)).map(({ command }) => command)
  expect([...listed, 'openDraft', 'allowAccess'].sort()).toEqual(Object.keys(COMMANDS).sort())
})

test('shortcuts are written as the platform writes them', () => {
  expect([ELECTRON, MAC].map((platform) => shortcutOf('saveAs', platform))).toEqual(['Ctrl+Shift+S', '⇧⌘S'])
})

test.each([
  ['Control', press('s', 'KeyS', 'ctrl'), ELECTRON, 'save'],
  ['Shift', press('S', 'KeyS', 'ctrl', 'shift'), ELECTRON, 'saveAs'],
  ['Command on a Mac', press('s', 'KeyS', 'meta'), MAC, 'save'],
  ['Control on a Mac', press('s', 'KeyS', 'ctrl'), MAC, undefined],
  ['Option on a Mac', press('ƒ', 'KeyF', 'meta', 'alt'), MAC, 'replace'],
  ['a Russian keyboard', press('ы', 'KeyS', 'ctrl'), ELECTRON, 'save'],
  ['a Dvorak keyboard', press('o', 'KeyS', 'ctrl'), ELECTRON, 'open'],
  ['a French keyboard', press('à', 'Digit0', 'ctrl'), ELECTRON, 'fit'],
  ['AltGr on a Polish keyboard', press('ń', 'KeyN', 'ctrl', 'alt'), BROWSER, undefined],
  ['a key of the editor’s own', press('z', 'KeyZ', 'ctrl'), ELECTRON, undefined],
  ['a plain letter', press('s', 'KeyS'), ELECTRON, undefined],
])('a key press with %s', (_name, event, platform, command) => {
  expect(commandFor(event, platform)).toBe(command)
})

test('recent files of the same name show their paths', () => {
  const recent = ['/a/x.depict', '/b/x.depict', '/b/y.depict'].map((id) => ({ id, name: id.slice(3) }))
  const items = actionsIn(menusFor({ ...NOTHING, recent }, ELECTRON)).filter(({ command }) => /^recent:/.test(command))
  expect(items.map(({ label }) => label)).toEqual(['/a/x.depict', '/b/x.depict', 'y.depict'])
})

test('the manual lists every shortcut', () => {
  const table = readFileSync('docs/window.md', 'utf8').split('## Shortcuts')[1].match(/^\|.*/gm).slice(2)
  const expected = Object.entries(COMMANDS).flatMap(([name, { label, keys }]) => {
    const [native, inBrowser = 'No key'] = [ELECTRON, BROWSER].map((platform) => shortcutOf(name, platform))
    return keys ? [[label, native, inBrowser]] : []
  })
  expect(
    table.map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
  ).toEqual(expected)
})
