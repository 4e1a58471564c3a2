// Saving on a real folder, with single calls made to fail as they do on Windows, or never to return.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { realpath, rename } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { writeAtomically } from '../../src-main/files/write.ts'
import { actAs } from '../platform.ts'
import { temporaryFolder } from './folders.ts'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return { ...real, realpath: vi.fn(real.realpath), rename: vi.fn(real.rename) }
})
afterEach(() => void vi.resetAllMocks())

const failure = (code) => Object.assign(new Error(code), { code })

function saved() {
  const folder = temporaryFolder()
  const path = join(folder, 'plant.depict')
  fs.writeFileSync(path, 'old')
  return { folder, path, outcome: () => [fs.readdirSync(folder), fs.readFileSync(path, 'utf8')] }
}

test('a volume on which realpath fails is still written', async () => {
  const { path, outcome } = saved()
  realpath.mockRejectedValue(failure('EISDIR'))
  await writeAtomically(path, 'new')
  expect(outcome()).toEqual([['plant.depict'], 'new'])
})

test('on Windows, a save waits for a virus scanner to let go', async () => {
  const { path, outcome } = saved()
  actAs('win32')
  for (const code of ['EPERM', 'EBUSY', 'EACCES']) rename.mockRejectedValueOnce(failure(code))
  await writeAtomically(path, 'new')
  expect(outcome()).toEqual([['plant.depict'], 'new'])
})

test('on Windows, a lock that stays is reported, and the file is left whole', async () => {
  const { path, outcome } = saved()
  actAs('win32')
  vi.useFakeTimers({ toFake: ['setTimeout'] }).setTimerTickMode('nextTimerAsync')
  onTestFinished(() => void vi.useRealTimers())
  rename.mockRejectedValue(failure('EBUSY'))
  await expect(writeAtomically(path, 'new')).rejects.toThrow('Another program is using the file')
  expect(outcome()).toEqual([['plant.depict'], 'old'])
})

test('what a killed save leaves is removed by the next run, but not while that save goes on', async () => {
  const { folder, path, outcome } = saved()
  const script = `
    const { writeAtomically } = await import(${JSON.stringify(pathToFileURL('src-main/files/write.ts'))})
    async function* slowly() {
      yield 'half'
      console.log('writing')
      await new Promise((resolve) => setTimeout(resolve, 600_000))
    }
    await writeAtomically(process.argv[1], slowly())`
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, path])
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child.stdout, 'data')
  await writeAtomically(path, 'new')
  expect(fs.readdirSync(folder)).toHaveLength(2)

  child.kill('SIGKILL')
  await once(child, 'exit')
  vi.resetModules()
  await (await import('../../src-main/files/write.ts')).writeAtomically(path, 'newer')
  expect(outcome()).toEqual([['plant.depict'], 'newer'])
})

test('a leftover whose writer cannot be asked is removed only when it is old', async () => {
  const { folder, path } = saved()
  const [old, fresh, other] = ['.limner-0123456789ab.tmp', '.limner-ba9876543210.tmp', '.limner-notes.tmp']
  for (const name of [old, fresh, other]) fs.writeFileSync(join(folder, name), 'half')
  for (const name of [old, other]) fs.utimesSync(join(folder, name), 1, 1)
  await writeAtomically(path, 'new')
  expect(fs.readdirSync(folder)).toEqual([fresh, other, 'plant.depict'])
})
