import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { isWindows, onUnix } from '../platform.ts'
import { workspace } from './run.ts'

function watching(space, file: string) {
  const running = space.start(['render', file, '-o', 'out.json', '--watch'])
  const boxes = () => JSON.parse(space.read('out.json')).boxes.map(({ id }) => id)
  return {
    ...running,
    boxes,
    draws: (id: string) => expect.poll(boxes).toEqual([id]),
    says: (text: string) => expect.poll(() => running.seen.stderr).toContain(text),
  }
}

test('--watch follows every way of saving, and outlives mistakes', async () => {
  const space = workspace({ 'a.depict': 'first' })
  const { path, write } = space
  const { child, exited, boxes, draws, says } = watching(space, 'a.depict')
  await draws('first')

  write('a.depict', 'inPlace')
  await draws('inPlace')

  for (const text of ['renamed1', 'renamed2']) {
    write('a.tmp', text)
    renameSync(path('a.tmp'), path('a.depict'))
    await draws(text)
  }

  renameSync(path('a.depict'), path('a.depict~'))
  await says('There is no such file')
  write('a.depict', '@startuml\na -> b')
  await says('PlantUML')
  expect(boxes()).toEqual(['renamed2'])

  write('a.depict', 'mended')
  await draws('mended')
  child.kill('SIGINT')
  if (!isWindows) expect(await exited).toBe(0)
})

onUnix('--watch follows a symbolic link into a folder that is replaced', async () => {
  const space = workspace({})
  const fill = (text: string) => {
    rmSync(space.path('real'), { recursive: true, force: true })
    mkdirSync(space.path('real'))
    space.write('real/a.depict', text)
  }
  fill('before')
  symlinkSync('real/a.depict', space.path('link.depict'))
  const { draws } = watching(space, 'link.depict')
  await draws('before')
  fill('after')
  await draws('after')
})

test('--watch on a mistyped name ends at once', () => {
  expect(workspace().limner(['render', 'plnat.depict', '-o', 'out.svg', '--watch']).status).toBe(1)
})
