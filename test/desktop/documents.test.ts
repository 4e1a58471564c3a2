import * as fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { onUnix } from '../platform.ts'
import { draw } from '../../src-shared/index.ts'
import { withMode } from './folders.ts'
import { desktopWith } from './window.ts'

const TRACE = fs.readFileSync('test/fixtures/traces/v1.trace.jsonl')

async function editing(contents = 'a b\n', others = {}) {
  const desktop = desktopWith({ 'plant.depict': contents, ...others })
  return { desktop, ...(await desktop.open('plant.depict')) }
}

describe('starting', () => {
  test('the first start shows an example, and the next a blank page', async () => {
    const desktop = desktopWith()
    const first = (await desktop.open()).documents
    expect(first.isModified).toBe(false)
    expect(first.text).toBe(fs.readFileSync('examples/pump-station.depict', 'utf8'))
    const second = (await desktop.open()).documents
    expect([second.text, second.title]).toEqual(['', 'Untitled – Limner'])
  })

  test('a named file that is missing is said to be, and is created by saving', async () => {
    const desktop = desktopWith()
    const { documents, notices } = await desktop.open('new.depict')
    await documents.check()
    await documents.check()
    expect([notices(), documents.isModified]).toEqual([expect.stringContaining('There is no such file'), false])
    documents.edit('a b')
    await documents.run('save')
    expect([desktop.read('new.depict'), notices()]).toEqual(['a b', ''])
  })

  test('a named file that is not text gets one message, and cannot be saved over by habit', async () => {
    const { desktop, documents, notices } = await editing('%PDF-1.7')
    expect(notices()).toMatch(/^plant.depict could not be opened. This is a binary file, a PDF document[^\n]*$/)
    documents.edit('a b')
    await documents.run('save')
    expect([documents.shownName, desktop.read('plant.depict')]).toEqual(['Untitled', '%PDF-1.7'])
  })
})

describe('saving', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

  test.each([
    ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['CR alone', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', (text) => utf16(text).swap16()],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps %s', async (_name, bytesOf) => {
    const { desktop, documents } = await editing(bytesOf('café bar\n'))
    documents.edit(`${documents.text}bar Tür\n`)
    expect(documents.title).toBe('• plant.depict – Limner')
    await documents.run('save')
    expect(desktop.read('plant.depict', null)).toEqual(bytesOf('café bar\nbar Tür\n'))
    expect(documents.title).toBe('plant.depict – Limner')
  })

  test('says which encoding was guessed, and asks before it leaves it', async () => {
    const { desktop, documents, user, notices } = await editing(Buffer.from('café bar\r\n', 'latin1'))
    expect(notices()).toContain('read as Windows-1252')
    documents.edit('café 泵\n')
    await documents.run('save')
    expect(user.asked).toEqual([expect.stringContaining('has no “泵”')])
    expect([desktop.read('plant.depict', 'latin1'), documents.isModified]).toEqual(['café bar\r\n', true])
    user.answers.push('Save as UTF-8')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('café 泵\r\n')
  })

  test('under another name asks about the encoding before a browser’s picker empties the file', async () => {
    const { desktop, documents, host, user } = await editing(Buffer.from('café bar\n', 'latin1'))
    const { pickToSave } = host
    host.pickToSave = (name) => (desktop.change('plant.depict', ''), pickToSave(name))
    user.picks.push('plant.depict')
    documents.edit('café 泵\n')
    await documents.run('saveAs')
    expect(desktop.read('plant.depict', 'latin1')).toBe('café bar\n')
    user.answers.push('Save as UTF-8')
    await documents.run('saveAs')
    expect(desktop.read('plant.depict')).toBe('café 泵\n')
  })

  test('a text that could not be opened again asks first', async () => {
    const { desktop, documents, user } = await editing()
    documents.edit('a'.repeat(5e6))
    await documents.run('save')
    expect([user.asked, desktop.read('plant.depict').length]).toEqual([[expect.stringContaining('too large')], 4])
    user.answers.push('Save Anyway')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toHaveLength(5e6)
  })

  test('with no edits leaves the file as it is', async () => {
    const { desktop, documents } = await editing('a b\r\nb c\n')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('a b\r\nb c\n')
  })

  test('under another name moves on to that file', async () => {
    const { desktop, documents, user, host } = await editing()
    documents.edit('a c\n')
    user.picks.push('copy.depict')
    await documents.run('saveAs')
    expect([desktop.read('plant.depict'), desktop.read('copy.depict')]).toEqual(['a b\n', 'a c\n'])
    expect((await host.recent()).map(({ name }) => name)).toEqual(['copy.depict', 'plant.depict'])
    expect(documents.title).toBe('copy.depict – Limner')
  })

  test('is not held up by a look at the file that never ends', async () => {
    const { desktop, documents, host } = await editing()
    host.stamp = () => new Promise(() => {})
    void documents.check()
    documents.edit('a c')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('a c')
  })

  test('what is typed during a save stays unsaved', async () => {
    const { desktop, documents, host } = await editing()
    const { write } = host
    host.write = (...args) => (documents.edit('a c d'), write(...args))
    documents.edit('a c')
    await documents.run('save')
    expect([desktop.read('plant.depict'), documents.text, documents.isModified]).toEqual(['a c', 'a c d', true])
  })

  onUnix('in a read-only folder says why, keeps the text, and does not let the window close', async () => {
    const { desktop, documents, user, notices } = await editing()
    documents.edit('a c')
    await documents.keepDraft()
    user.answers.push('Save')
    await withMode(desktop.folder, 0o555, () => documents.run('close'))
    expect(notices()).toContain('plant.depict was not saved, and your text is still here. You do not have permission')
    expect([user.mayClose, documents.text, desktop.read('plant.depict')]).toEqual([false, 'a c', 'a b\n'])
    await documents.run('save')
    expect(notices()).not.toContain('not saved')
  })
})

describe('unsaved text is asked about', () => {
  const cases = ['new', 'open', 'example:thermostat.depict', 'close'].flatMap((command) => [
    [command, 'Cancel', 'a b\n', true],
    [command, 'Don’t Save', 'a b\n', false],
    [command, 'Save', 'a c\n', false],
  ])

  test.each(cases)('%s, answered %s', async (command, answer, onDisk, stays) => {
    const { desktop, documents, user, kill } = await editing('a b\n', { 'other.depict': 'x y\n' })
    documents.edit('a c\n')
    user.picks.push('other.depict')
    user.answers.push(answer)
    await documents.run(command)
    expect([user.asked.length, desktop.read('plant.depict'), documents.text === 'a c\n']).toEqual([1, onDisk, stays])
    await kill()
    expect((await desktop.open()).documents.text).toBe(stays ? 'a c\n' : '')
  })

  test('but not for a file that cannot be opened', async () => {
    const { desktop, documents, user, notices } = await editing()
    fs.mkdirSync(desktop.path('folder'))
    documents.edit('a c')
    user.picks.push('folder')
    await documents.run('open')
    expect([user.asked, documents.text]).toEqual([[], 'a c'])
    expect(notices()).toBe('folder could not be opened. This is a folder, not a file.')
  })

  test('and opening the same file after saving shows what was saved', async () => {
    const { documents, user } = await editing()
    documents.edit('a c')
    user.picks.push('plant.depict')
    user.answers.push('Save')
    await documents.run('open')
    expect([documents.text, documents.isModified]).toEqual(['a c', false])
  })

  test('nor for a trace, which only covers it', async () => {
    const { documents, user } = await editing('a b', { 'bug.jsonl': TRACE })
    documents.edit('a c')
    user.picks.push('bug.jsonl')
    await documents.run('open')
    expect([user.asked, documents.trace.name]).toEqual([[], 'bug.jsonl'])
    await documents.run('closeTrace')
    expect([documents.trace, documents.text, documents.isModified]).toEqual([null, 'a c', true])
  })
})

describe('a file changed by another program', () => {
  test('is reloaded when there are no edits, as a step that can be undone', async () => {
    const { desktop, documents, user } = await editing()
    const { key } = documents
    desktop.change('plant.depict', 'x y\n')
    await documents.check()
    expect([documents.text, documents.isModified, documents.key, user.asked]).toEqual(['x y\n', false, key, []])
  })

  test.each([
    ['Reload', 'x y\n'],
    ['Keep My Text', 'a c\n'],
  ])('is asked about once when there are: %s', async (answer, text) => {
    const { desktop, documents, user } = await editing()
    documents.edit('a c\n')
    desktop.change('plant.depict', 'x y\n')
    user.answers.push(answer)
    await documents.check()
    await documents.check()
    expect([documents.text, user.asked.length]).toEqual([text, 1])
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('x y\n')
  })

  test('is not asked about if its text is the same', async () => {
    const { desktop, documents, user } = await editing()
    documents.edit('a c\n')
    desktop.change('plant.depict', 'a b\n')
    await documents.check()
    expect([documents.text, user.asked]).toEqual(['a c\n', []])
  })

  test('just before a save is not overwritten unasked', async () => {
    const { desktop, documents, user } = await editing()
    documents.edit('a c\n')
    desktop.change('plant.depict', 'x y\n')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('x y\n')
    user.answers.push('Save Anyway')
    await documents.run('save')
    expect(desktop.read('plant.depict')).toBe('a c\n')
  })

  test('to nothing at all leaves the text unsaved, but not for a moment’s absence', async () => {
    const { desktop, documents, notices } = await editing()
    fs.rmSync(desktop.path('plant.depict'))
    await documents.check()
    expect([documents.isModified, notices()]).toEqual([false, ''])
    await documents.check()
    expect([documents.isModified, notices()]).toEqual([true, expect.stringContaining('deleted or moved')])
    await documents.run('save')
    expect([desktop.read('plant.depict'), notices()]).toEqual(['a b\n', ''])
  })

  test('to something binary keeps the text, and follows when it is text again', async () => {
    const { desktop, documents, notices } = await editing()
    desktop.change('plant.depict', '%PDF-1.7')
    await documents.check()
    expect([documents.text, documents.isModified, notices()]).toEqual(['a b\n', true, expect.stringContaining('PDF')])
    desktop.change('plant.depict', 'x y\n')
    await documents.check()
    expect([documents.text, documents.isModified, notices()]).toEqual(['x y\n', false, ''])
  })
})

describe('after a kill', () => {
  async function killed(contents) {
    const { desktop, documents, kill } = await editing(contents)
    documents.edit('a c\n')
    await kill()
    return desktop
  }

  test('the text comes back with its file and format, however often', async () => {
    const desktop = await killed('a b\r\n')
    await (await desktop.open()).kill()
    const { documents, notices } = await desktop.open('plant.depict')
    expect([documents.title, notices()]).toEqual(['• plant.depict – Limner', expect.stringContaining('Recovered')])
    await documents.run('save')
    expect([desktop.read('plant.depict'), fs.readdirSync(desktop.path('state/drafts'))]).toEqual(['a c\r\n', []])
  })

  test('the recovered text can be given up for the file’s', async () => {
    const desktop = await killed()
    const { documents } = await desktop.open()
    await documents.run(documents.messages.notices[0].command)
    await documents.keepDraft()
    expect([documents.text, documents.isModified, fs.readdirSync(desktop.path('state/drafts'))]).toEqual([
      'a b\n',
      false,
      [],
    ])
  })

  test('a file that changed meanwhile is asked about', async () => {
    const desktop = await killed()
    desktop.change('plant.depict', 'x y\n')
    const { documents, user } = await desktop.open()
    await documents.check()
    expect([documents.text, user.asked]).toEqual(['a c\n', [expect.stringContaining('changed by another program')]])
  })

  test('a draft that had just been saved is no news', async () => {
    const desktop = await killed()
    desktop.change('plant.depict', 'a c\n')
    const { documents, notices } = await desktop.open()
    expect([documents.isModified, notices()]).toEqual([false, ''])
  })

  test('another file opens as asked, and the draft is offered', async () => {
    const desktop = await killed()
    desktop.change('other.depict', 'x y\n')
    const { documents, notices } = await desktop.open('other.depict')
    expect([documents.text, notices()]).toEqual(['x y\n', 'Another window left unsaved text.'])
  })
})

test('a state folder that cannot be written stops nothing, is reported once, and is used when it can be', async () => {
  const { desktop, documents, notices, kill } = await editing('a b\n', { state: 'a file in the way' })
  for (const text of ['a c', 'a d']) {
    documents.edit(text)
    await documents.keepDraft()
  }
  await expect.poll(notices, { timeout: 60_000 }).toMatch(/^Your unsaved text is still here, but would not survive.*$/)
  await documents.run('save')
  expect(desktop.read('plant.depict')).toBe('a d')

  documents.edit('a e')
  fs.rmSync(desktop.path('state'))
  await documents.check()
  await expect.poll(notices, { timeout: 60_000 }).toBe('')
  await kill()
  expect((await desktop.open()).documents.text).toBe('a e')
})

test('a recent file that is gone is reported and dropped from the list', async () => {
  const { desktop, documents, host, notices } = await editing()
  await documents.run('new')
  fs.rmSync(desktop.path('plant.depict'))
  await documents.run(`recent:${desktop.path('plant.depict')}`)
  expect([notices(), await host.recent()]).toEqual(['plant.depict could not be opened. There is no such file.', []])
})

test('an export shows the highlight only when that is wanted, and leaves the document alone', async () => {
  const { desktop, documents, user } = await editing()
  const { drawing } = await draw('a b')
  const options = { highlight: { matched: ['a'], related: [] } }
  documents.attach({ picture: () => ({ drawing, options }), menuState: () => ({ checked: [], disabled: [] }) })
  user.picks.push('with.svg', 'without.svg')
  for (const command of ['exportSvg', 'exportHighlight', 'exportSvg']) await documents.run(command)
  expect(desktop.read('with.svg')).toContain('data-highlight="matched"')
  expect(desktop.read('without.svg')).not.toContain('data-highlight')
  expect(documents.shownName).toBe('plant.depict')
})
