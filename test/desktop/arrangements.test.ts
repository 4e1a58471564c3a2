import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Arrangements, MOST_ARRANGEMENTS } from '../../src-main/desk/arrangements.ts'
import { draw } from '../../src-shared/draw.ts'
import { temporaryFolder } from './folders.ts'
import { desktopWith } from './window.ts'

const [{ drawing: FIRST }, { drawing: SECOND }] = [await draw('a c; a b'), await draw('a b; a d')]

/** A file whose picture has been arranged, in a window that is gone. */
async function arranged(name = 'plant.depict', text = 'a b; a c\n', cursor = 0) {
  const desktop = desktopWith({ [name]: text })
  const { documents, kill } = await desktop.open(name)
  documents.diagram.cursor = cursor
  documents.diagram.previous = FIRST
  await kill()
  const folder = desktop.path('state/arrangements')
  return { desktop, stored: join(folder, fs.readdirSync(folder)[0]), reopen: () => desktop.open(name) }
}

test('a file comes back as it was left, and is not changed by that', async () => {
  const { desktop, reopen } = await arranged()
  const { documents } = await reopen()
  expect([documents.diagram.previous, documents.isModified]).toEqual([FIRST, false])
  expect(desktop.read('plant.depict')).toBe('a b; a c\n')
  await documents.run('new')
  expect(documents.diagram.previous).toBeUndefined()
})

test.each([
  ['Save', SECOND],
  ['Don’t Save', FIRST],
])('a draft has its own arrangement, and after "%s" the file has the right one', async (answer, kept) => {
  const { desktop, reopen } = await arranged()
  const killed = await reopen()
  killed.documents.edit('a b; a d; a e')
  killed.documents.diagram.previous = SECOND
  await killed.kill()

  const { documents, user, kill } = await reopen()
  expect(documents.diagram.previous).toEqual(SECOND)
  user.answers.push(answer)
  await documents.run('close')
  await kill()
  expect((await reopen()).documents.diagram.previous).toEqual(kept)
  expect(fs.readdirSync(desktop.path('state/arrangements'))).toHaveLength(1)
})

test('each diagram of a page has its own', async () => {
  const page = '```depict\na b\n```\n\n```depict\na c\n```\n'
  const { diagram } = (await (await arranged('page.md', page, page.indexOf('a c'))).reopen()).documents
  expect(diagram.previous).toBeUndefined()
  diagram.cursor = page.indexOf('a c')
  expect(diagram.previous).toEqual(FIRST)
})

test.each([
  '{"version":1,"arrangem',
  JSON.stringify({ version: 2, arrangement: JSON.stringify([FIRST]) }),
  ...[7, '[{', '{}', '[{"version":1,"boxes":[null]}]'].map((arrangement) =>
    JSON.stringify({ version: 1, arrangement }),
  ),
])('one that cannot be used stops nothing, and is left alone: %#', async (contents) => {
  const { stored, reopen } = await arranged()
  fs.writeFileSync(stored, contents)
  const { documents, notices, kill } = await reopen()
  expect([documents.text, documents.diagram.previous, notices()]).toEqual(['a b; a c\n', undefined, ''])
  await kill()
  expect(fs.readFileSync(stored, 'utf8')).toBe(contents)
})

test('only so many are kept, the newest', async () => {
  const folder = temporaryFolder()
  for (let file = 0; file < MOST_ARRANGEMENTS; file++) {
    fs.writeFileSync(join(folder, `${file}.json`), '{}')
    fs.utimesSync(join(folder, `${file}.json`), file + 1, file + 1)
  }
  const arrangements = new Arrangements(folder)
  await arrangements.keep('/new.depict', '[]')
  expect(await arrangements.read('/new.depict')).toBe('[]')
  expect([fs.readdirSync(folder).length, fs.existsSync(join(folder, '0.json'))]).toEqual([MOST_ARRANGEMENTS, false])
})

test('a draft and its arrangement that version 1 stored open whole', async () => {
  const desktop = desktopWith()
  fs.cpSync('test/fixtures/state/v1-arrangements', desktop.path('state'), { recursive: true })
  const { documents } = await desktop.open()
  expect(documents.text).toBe('crew pump: start\ncrew valve: open\n')
  expect(documents.diagram.previous.boxes.map(({ id }) => id)).toEqual(['crew', 'valve', 'pump'])
})
