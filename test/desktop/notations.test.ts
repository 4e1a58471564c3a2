import * as fs from 'node:fs'
import { expect, test } from 'vitest'
import { nameToSave } from '../../src-renderer/documents/file-name.ts'
import { menusFor } from '../../src-shared/desktop/menus.ts'
import { desktopWith } from './window.ts'

const TEXTS = { depict: 'crew pump: start\n', mermaid: 'flowchart TD\n  a --> b\n', dot: 'digraph {\n  a -> b\n}\n' }

test.each([
  ['a.mmd', 'mermaid'],
  ['a.mermaid', 'mermaid'],
  ['a.dot', 'dot'],
  ['a.GV', 'dot'],
])('%s is %s, comes back so after a kill, and is saved in place', async (name, notation) => {
  const desktop = desktopWith({ [name]: TEXTS[notation] })
  const killed = await desktop.open(name)
  expect([killed.documents.diagram.notation, killed.documents.text]).toEqual([notation, TEXTS[notation]])
  killed.documents.edit('half')
  await killed.kill()

  const { documents } = await desktop.open()
  await documents.run('save')
  expect([documents.diagram.notation, desktop.read(name)]).toEqual([notation, 'half'])
})

test('the text decides until it is saved under an ending that does', async () => {
  const { documents, user } = await desktopWith({ 'a.txt': TEXTS.dot }).open('a.txt')
  expect(documents.diagram.notation).toBeUndefined()
  user.picks.push('a.gv')
  await documents.run('saveAs')
  expect(documents.diagram.notation).toBe('dot')
})

test.each([
  ['Untitled', false, TEXTS.depict, 'Untitled.depict'],
  ['Untitled', false, TEXTS.mermaid, 'Untitled.mmd'],
  ['Untitled', false, TEXTS.dot, 'Untitled.dot'],
  ['a.b.depict', true, TEXTS.mermaid, 'a.b.mmd'],
  ['a.mmd', true, TEXTS.depict, 'a.depict'],
  ['a.mmd', true, TEXTS.dot, 'a.dot'],
  ['a.gv', true, TEXTS.dot, 'a.gv'],
  ['a.mmd', true, 'graph TD\n', 'a.mmd'],
  ['a.mmd', true, '', 'a.mmd'],
  ['a.txt', true, TEXTS.dot, 'a.txt'],
  ['graph', true, TEXTS.dot, 'graph'],
])('for %s (a file: %s) holding %j, Save As suggests %s', (name, hasFile, text, suggested) => {
  expect(nameToSave(name, hasFile, text)).toBe(suggested)
})

test('every example is listed, and opens as text with no file', async () => {
  const { documents } = await desktopWith().open()
  const { items } = documents.menus[0].items.find(({ label }) => label === 'Open Example')
  const opened = []
  for (const { command } of items.filter(({ kind }) => kind === 'action')) {
    await documents.run(command)
    expect([documents.shownName.includes('.'), documents.diagram.notation]).toEqual([false, undefined])
    opened.push(documents.text)
  }
  const files = fs.readdirSync('examples').filter((name) => /\.(depict|mmd|dot)$/.test(name))
  expect(opened.sort()).toEqual(files.map((name) => fs.readFileSync(`examples/${name}`, 'utf8')).sort())
})

test('examples are grouped by notation, and say which they are in', () => {
  const examples = ['build.dot', 'build.mmd', 'pump-station.depict']
  const [file] = menusFor({ checked: [], disabled: [], recent: [], examples }, { host: 'browser', isMac: false })
  const { items } = file.items.find(({ label }) => label === 'Open Example')
  expect(items.map(({ label }) => label ?? '-')).toEqual(['Pump station', '-', 'Build (Mermaid)', '-', 'Build (DOT)'])
})
