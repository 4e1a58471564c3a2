import * as fs from 'node:fs'
import { PassThrough } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { State } from '../../src-main/desk/state.ts'
import { keepPiped } from '../../src-main/piped.ts'
import { ROTATIONS } from '../program-log/rotation.ts'
import { desktopWith } from './window.ts'

const lineOf = (msg) => `{"level":30,"time":1800000000000,"msg":"${msg}"}\n`

test.each([
  ['app.txt', lineOf('a'), true],
  ['app.jsonl', '', true],
  ['rows.jsonl', '{"a":1}\n', true],
  ['plant.log', 'crew pump', false],
  ['plant.depict', lineOf('a'), false],
])('%s with %j opens as a log: %s', async (name, contents, isLog) => {
  const { documents } = await desktopWith({ [name]: contents }).open(name)
  expect([documents.log?.name, documents.text]).toEqual(isLog ? [name, ''] : [undefined, contents])
})

test('nothing saves over a log', async () => {
  const desktop = desktopWith({ 'app.log': lineOf('a') })
  const { documents, user } = await desktop.open('app.log')
  documents.edit('crew pump')
  for (const command of ['save', 'saveAs', 'saveTraceJson'] as const) {
    user.picks = ['app.log']
    await documents.run(command)
  }
  expect(desktop.read('app.log')).toBe(lineOf('a'))
})

test('a description whose file becomes a log does not take it for its text', async () => {
  const desktop = desktopWith({ out: 'crew pump' })
  const { documents, notices } = await desktop.open('out')
  desktop.change('out', lineOf('a'))
  await documents.check()
  expect([documents.text, notices()]).toEqual(['crew pump', expect.stringContaining('now holds a program’s log')])
})

test('only what a log has gained is read, unless it was written anew', async () => {
  const desktop = desktopWith({ 'app.log': lineOf('a') })
  const tail = (await desktop.open('app.log')).documents.log.tail()
  const look = async () => {
    const gain = await tail.look()
    return typeof gain === 'object' ? [String(Buffer.concat(gain.chunks)), gain.isAnew] : gain
  }
  expect([await look(), await look()]).toEqual([[lineOf('a'), true], undefined])
  fs.appendFileSync(desktop.path('app.log'), lineOf('b'))
  expect(await look()).toEqual([lineOf('b'), false])
  for (const text of [lineOf('c').repeat(2), lineOf('d').repeat(3), '']) {
    desktop.change('app.log', text)
    expect(await look()).toEqual([text, true])
  }
  fs.rmSync(desktop.path('app.log'))
  expect(await look()).toBe('missing')
})

async function following(text) {
  const desktop = desktopWith({ 'app.log': text })
  const tail = (await desktop.open('app.log')).documents.log.tail()
  let shown = ''
  async function show() {
    for (let gain; typeof (gain = await tail.look()) === 'object';)
      shown = (gain.isAnew ? '' : shown) + Buffer.concat(gain.chunks)
    return shown
  }
  await show()
  return { path: desktop.path('app.log'), show }
}

test.each(Object.entries(ROTATIONS))('a log that is %s keeps all its lines', async (_, rotate) => {
  const { path, show } = await following(lineOf('a'))
  rotate(path, lineOf('b'), lineOf('c'))
  expect(await show()).toBe(['a', 'b', 'c'].map(lineOf).join(''))
})

test('a rotated file is read until its program turns to the new one, even if it is then removed', async () => {
  const { path, show } = await following(lineOf('a'))
  ROTATIONS.renamed(path, '', '')
  await show()
  fs.appendFileSync(`${path}.1`, lineOf('b'))
  fs.rmSync(`${path}.1`)
  fs.writeFileSync(path, lineOf('c'))
  expect(await show()).toBe(['a', 'b', 'c'].map(lineOf).join(''))
})

test('a run that differs only in its first line takes the place of the last', async () => {
  const rest = lineOf('same').repeat(100)
  const { path, show } = await following(lineOf('a') + rest)
  fs.writeFileSync(path, lineOf('b') + rest)
  expect(await show()).toBe(lineOf('b') + rest)
})

test('a piped log gets a file at its first record, which grows while the pipe is open', async () => {
  const { folder } = desktopWith()
  vi.stubEnv('LIMNER_STATE_DIR', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
  const pipe = new PassThrough()
  pipe.write(`starting\n${lineOf('a')}`)
  const path = await keepPiped(pipe, new State(folder), expect.unreachable)
  pipe.end(lineOf('b'))
  await expect.poll(() => fs.readFileSync(path, 'utf8')).toBe(`starting\n${lineOf('a')}${lineOf('b')}`)
})
