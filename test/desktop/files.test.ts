import { execFileSync, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join, resolve } from 'node:path'
import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { onUnix } from '../platform.ts'
import { readInput } from '../../src-main/files/read.ts'
import { writeAtomically } from '../../src-main/files/write.ts'
import { temporaryFolder, withMode } from './folders.ts'

function fileWith(contents) {
  const folder = temporaryFolder()
  const path = join(folder, 'plant.depict')
  fs.writeFileSync(path, contents)
  return { folder, path }
}

describe('reading', () => {
  test('gives text with its format, from a path or a stream', async () => {
    const bytes = Buffer.from('caf\xe9 bar\r\n', 'latin1')
    const expected = {
      kind: 'text',
      text: 'café bar\n',
      format: { encoding: 'windows-1252', bom: false, lineEnd: '\r\n' },
      guess: expect.stringContaining('Windows-1252'),
    }
    expect(await readInput(fileWith(bytes).path)).toEqual(expected)
    expect(await readInput(Readable.from([bytes.subarray(0, 4), bytes.subarray(4)]))).toEqual(expected)
  })

  test('knows a trace by its contents, and reads it past the limit for text', async () => {
    const bytes = Buffer.concat([fs.readFileSync('test/fixtures/traces/v1.trace.cbor'), Buffer.alloc(6e6)])
    const input = await readInput(fileWith(bytes).path)
    expect([input.kind, input.bytes.length]).toEqual(['trace', bytes.length])
  })

  test('names the cause for a folder, a missing file and a binary file', async () => {
    const { folder, path } = fileWith(Buffer.from('\x89PNG\r\n', 'latin1'))
    await expect(readInput(folder)).rejects.toThrow('This is a folder')
    await expect(readInput(join(folder, 'other'))).rejects.toThrow('There is no such file')
    await expect(readInput(path)).rejects.toMatchObject({ name: 'FileError', message: expect.stringMatching(/PNG/) })
  })

  onUnix('names the cause for an unreadable file', async () => {
    const { path } = fileWith('a b')
    await withMode(path, 0o000, () => expect(readInput(path)).rejects.toThrow('permission to read'))
  })

  test('refuses an endless stream by the limit', async () => {
    async function* endless() {
      for (;;) yield Buffer.alloc(65536, 'a b\n')
    }
    await expect(readInput(endless())).rejects.toThrow('limit of 2 MB')
  })
})

describe('writing', () => {
  onUnix('replaces the file rather than write into it, and keeps its mode', async () => {
    const { folder, path } = fileWith('old')
    fs.chmodSync(path, 0o766)
    const reader = fs.openSync(path, 'r')
    await writeAtomically(path, 'new')
    expect([fs.readFileSync(reader, 'utf8'), fs.readFileSync(path, 'utf8')]).toEqual(['old', 'new'])
    fs.closeSync(reader)
    expect(fs.statSync(path).mode & 0o777).toBe(0o766)
    expect(fs.readdirSync(folder)).toEqual(['plant.depict'])
  })

  test.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
    const { path } = fileWith('old')
    fs.chownSync(path, 1234, 5678)
    await writeAtomically(path, 'new')
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 })
  })

  onUnix.each(['plant.depict', 'not-yet.depict'])('writes through a symbolic link to %s', async (target) => {
    const { folder } = fileWith('old')
    fs.symlinkSync(target, join(folder, 'link'))
    await writeAtomically(join(folder, 'link'), 'new')
    expect(fs.readlinkSync(join(folder, 'link'))).toBe(target)
    expect(fs.readFileSync(join(folder, target), 'utf8')).toBe('new')
  })

  onUnix('writes into a pipe rather than replace it', async () => {
    const pipe = join(temporaryFolder(), 'pipe')
    execFileSync('mkfifo', [pipe])
    const [received] = await Promise.all([fs.promises.readFile(pipe, 'utf8'), writeAtomically(pipe, 'new')])
    expect([received, fs.statSync(pipe).isFIFO()]).toEqual(['new', true])
  })

  test('takes the longest name that the disk allows', async () => {
    const path = join(temporaryFolder(), 'n'.repeat(255))
    await writeAtomically(path, 'new')
    expect(fs.readFileSync(path, 'utf8')).toBe('new')
  })

  test('refuses a read-only file, a folder and a missing folder', async () => {
    const { folder, path } = fileWith('old')
    fs.chmodSync(path, 0o444)
    await expect(writeAtomically(path, 'new')).rejects.toThrow('The file is read-only')
    await expect(writeAtomically(folder, 'new')).rejects.toThrow('This is a folder')
    await expect(writeAtomically(join(folder, 'no', 'file'), 'new')).rejects.toThrow('folder does not exist')
    expect(fs.readFileSync(path, 'utf8')).toBe('old')
  })

  onUnix('leaves the file whole in a read-only folder', async () => {
    const { folder, path } = fileWith('old')
    await withMode(folder, 0o555, () => expect(writeAtomically(path, 'new')).rejects.toThrow('permission to write'))
    expect(fs.readFileSync(path, 'utf8')).toBe('old')
  })

  test.runIf(fs.existsSync('/dev/full'))('says that the disk is full', async () => {
    await expect(writeAtomically('/dev/full', 'new')).rejects.toThrow('The disk is full')
  })

  onUnix('leaves the file whole, and nothing else, when there is room for only a part', () => {
    const { folder, path } = fileWith('old')
    const script = `
      const { writeAtomically } = await import(${JSON.stringify(resolve('src-main/files/write.ts'))})
      await writeAtomically(process.argv[1], new Uint8Array(5e6)).catch((error) => console.log(error.message))`
    const node = [process.execPath, '--import', 'tsx', '--input-type=module', '-e', script, path]
    const { stdout } = spawnSync('sh', ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', ...node], { encoding: 'utf8' })
    expect(stdout).toContain('larger than the system allows')
    expect([fs.readdirSync(folder), fs.readFileSync(path, 'utf8')]).toEqual([['plant.depict'], 'old'])
  })
})
