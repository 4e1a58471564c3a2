import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { onUnix } from '../platform.ts'
import { State } from '../../src-main/desk/state.ts'
import { DEFAULT_FORMAT } from '../../src-shared/files/decode.ts'
import { temporaryFolder, withMode } from './folders.ts'

const any = () => true
const draftOf = (text) => ({ name: 'Untitled', file: null, stamp: null, format: DEFAULT_FORMAT, text })

function stateWith(files = {}) {
  const folder = temporaryFolder()
  fs.mkdirSync(join(folder, 'drafts'))
  for (const [name, contents] of Object.entries(files)) {
    fs.writeFileSync(join(folder, name), typeof contents === 'string' ? contents : JSON.stringify(contents))
  }
  const stored = () => JSON.parse(fs.readFileSync(join(folder, 'settings.json'), 'utf8'))
  return { folder, state: new State(folder), stored }
}

test('what version 1 stored opens whole', async () => {
  const { folder, state, stored } = stateWith()
  fs.cpSync('test/fixtures/state/v1', folder, { recursive: true })
  const { version, ...settings } = stored()
  expect(version).toBe(1)
  expect(await state.settings.read()).toMatchObject(settings)
  expect((await state.drafts.adopt('new', any)).draft).toEqual({
    name: 'pumps.depict',
    file: { id: '/plant/pumps.depict', name: 'pumps.depict' },
    stamp: '1797633115809.5:31:917',
    format: { encoding: 'utf-16le', bom: true, lineEnd: '\r\n' },
    text: 'crew pump: start / alarm\npump "Kühler": fill\n',
  })
  expect(state.takeWarnings()).toEqual([])
})

describe('settings', () => {
  test('changes from two processes are both kept', async () => {
    const { folder, state, stored } = stateWith()
    await state.settings.read()
    await new State(folder).settings.change({ theme: 'dark' })
    await state.settings.change({ exportHighlight: false })
    expect(stored()).toEqual({ version: 1, theme: 'dark', exportHighlight: false })
  })

  test('one wrong value does not cost the others', async () => {
    const { state } = stateWith({
      'settings.json': { theme: 'dark', panes: { window: ['wide'] }, bounds: 7, port: 80 },
    })
    expect(await state.settings.read()).toMatchObject({ theme: 'dark', panes: {}, bounds: null, port: 0 })
  })

  test('what a later release stored survives a change', async () => {
    const later = { version: 2, theme: 'sepia', font: 14 }
    const { state, stored } = stateWith({ 'settings.json': later })
    await state.settings.change({ exportHighlight: false })
    expect(stored()).toEqual({ ...later, exportHighlight: false })
  })

  test.each(['{"theme": "da', '', '[]', 'null', '\0\0\0'])('a damaged file (%j) is set aside', async (contents) => {
    const { state, stored } = stateWith({ 'settings.json': contents })
    expect((await state.settings.read()).theme).toBe('system')
    await state.settings.change({ theme: 'light' })
    const [warning, ...more] = state.takeWarnings()
    expect(fs.readFileSync(/kept as (.*)/.exec(warning)[1], 'utf8')).toBe(contents)
    expect([more, stored().theme]).toEqual([[], 'light'])
  })

  onUnix('a change holds in a read-only folder, and is written when it can be', async () => {
    const { folder, state, stored } = stateWith()
    await withMode(folder, 0o555, async () => {
      await expect(state.settings.change({ theme: 'dark' })).rejects.toThrow('permission')
      expect((await state.settings.read()).theme).toBe('dark')
    })
    await state.settings.change({ hasStarted: true })
    expect(stored()).toMatchObject({ theme: 'dark', hasStarted: true })
  })
})

describe('drafts', () => {
  onUnix('are private, and go when there is nothing unsaved', async () => {
    const { folder, state } = stateWith()
    await state.drafts.keep('one', draftOf('a b'))
    const path = join(folder, 'drafts', `one.${process.pid}.json`)
    expect(fs.statSync(path).mode & 0o777).toBe(0o600)
    expect(JSON.parse(fs.readFileSync(path, 'utf8'))).toEqual({ version: 1, ...draftOf('a b') })
    await state.drafts.keep('one', null)
    expect(fs.existsSync(path)).toBe(false)
  })

  test('one is not taken from an open window, or from a running process', async () => {
    const { state } = stateWith({ [`drafts/far.${process.ppid}.json`]: draftOf('theirs') })
    state.drafts.windows.add('one')
    await state.drafts.keep('one', draftOf('mine'))
    expect(await state.drafts.adopt('two', any)).toEqual({ draft: null, others: 0 })
    expect(await state.drafts.adopt('one', any)).toEqual({ draft: draftOf('mine'), others: 0 })
  })

  test('those of an ended process go to one window each, the newest first', async () => {
    const { pid } = spawnSync(process.execPath, ['-e', ''])
    const { folder, state } = stateWith({
      [`drafts/a.${pid}.json`]: draftOf('a'),
      [`drafts/b.${pid}.json`]: draftOf('b'),
    })
    fs.utimesSync(join(folder, `drafts/a.${pid}.json`), new Date(), new Date(Date.now() - 5000))
    const windows = ['one', 'two', 'three']
    for (const window of windows) state.drafts.windows.add(window)
    expect(await Promise.all(windows.map((window) => state.drafts.adopt(window, any)))).toEqual([
      { draft: draftOf('b'), from: 'b', others: 1 },
      { draft: draftOf('a'), from: 'a', others: 0 },
      { draft: null, others: 0 },
    ])
  })

  test('one from before the computer started is recovered, whoever has its process number now', async () => {
    const name = `drafts/old.${process.ppid}.json`
    const { folder, state } = stateWith({ [name]: draftOf('a b') })
    fs.utimesSync(join(folder, name), 1, 1)
    expect((await state.drafts.adopt('one', any)).draft.text).toBe('a b')
  })

  test('the text of a later release’s draft, or of one with wrong details, is recovered', async () => {
    const { state } = stateWith({ 'drafts/a.0.json': { version: 9, text: 'a b', format: 'morse', file: 3 } })
    expect((await state.drafts.adopt('one', any)).draft).toEqual({ ...draftOf('a b'), name: 'Recovered' })
  })

  test('a draft cut off anywhere gives the start of its text, and is kept', async () => {
    const text = 'a "b\\c"\n\u0001é'
    const whole = JSON.stringify({ version: 1, ...draftOf(text) })
    const recovered = []
    for (let end = whole.indexOf('"text"'); end < whole.length; end++) {
      const { state } = stateWith({ 'drafts/a.0.json': whole.slice(0, end) })
      recovered.push((await state.drafts.adopt('one', any)).draft?.text ?? '')
      expect(fs.readFileSync(/kept as (.*)/.exec(state.takeWarnings()[0])[1], 'utf8')).toBe(whole.slice(0, end))
    }
    expect([...new Set(recovered)]).toEqual(Array.from({ length: text.length + 1 }, (_, end) => text.slice(0, end)))
  })

  test('a damaged one does not hide the others', async () => {
    const { state } = stateWith({ 'drafts/a.0.json': '\0\0', 'drafts/b.0.json': draftOf('b'), 'drafts/notes.txt': 'x' })
    expect(await state.drafts.adopt('one', any)).toEqual({ draft: draftOf('b'), from: 'b', others: 0 })
    expect(state.takeWarnings()).toHaveLength(1)
  })

  onUnix('one in a read-only folder is still shown, and asks for no further window', async () => {
    const { folder, state } = stateWith({ 'drafts/a.0.json': draftOf('a'), 'drafts/b.0.json': draftOf('b') })
    const { draft, others } = await withMode(join(folder, 'drafts'), 0o555, () => state.drafts.adopt('one', any))
    expect([draft.text.length, others]).toEqual([1, 0])
  })
})
