import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { jsonLines, PLANT, workspace } from './run.ts'

const stagesIn = (tree: string) => tree.match(/^\w+/gm)
const untimed = (text: string) => text.replace(/ms=[\d.]+/g, '')

test('the tree has the stages in order, and their tables', () => {
  const { status, stdout, stderr } = workspace().limner(['log', 'plant.depict'])
  expect(stagesIn(stdout)).toEqual(['parse', 'model', 'rank', 'order', 'place', 'route', 'check'])
  expect(stdout).toContain('solved_locs[0v]')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
})

test('a query keeps what it finds, within its groups', () => {
  const { stdout } = workspace().limner(['log', 'plant.depict', 'tank type:SolvedLocs'])
  expect(stagesIn(stdout)).toEqual(['order'])
  expect(stdout).toMatch(/2v, 0h -> 2v, 0s .*tank/)
  expect(stdout).not.toContain('solved_locs[0v]')
})

test('the terms of a query may be separate words, and one may start like an option', () => {
  const { limner, exists } = workspace({ 'a.depict': 'operator pump: start' })
  const { stdout } = limner(['log', 'a.depict', 'type:SolvedLocs', '-operator'])
  expect(stdout).toContain('1v, 0h -> 1v, 0s')
  expect(stdout).not.toContain('0v, 0h -> 0v, 0s')
  expect(exists('perator')).toBe(false)
})

test('a query that finds nothing says why', () => {
  const { status, stdout, stderr } = workspace().limner(['log', 'plant.depict', 'stage:sort'])
  expect(stderr).toMatch(/^plant\.depict: note: The query finds nothing\. .*order/)
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})

test('--level sets the detail by stage', () => {
  const at = (level: string) => workspace().limner(['log', 'plant.depict', '--level', level]).stdout
  expect(at('off')).toBe('')
  expect(at('info')).not.toContain('solved_locs')
  expect(stagesIn(at('off,order=debug'))).toEqual(['order'])
})

test('-o writes what standard output would get, over a longer file too', () => {
  const { limner, read } = workspace({ 'plant.depict': PLANT, 'plant.log': 'old'.repeat(100_000) })
  expect(limner(['log', 'plant.depict', '-o', 'plant.log'], { env: { FORCE_COLOR: '1' } })).toMatchObject({
    status: 0,
    stdout: '',
  })
  expect(untimed(read('plant.log'))).toBe(untimed(limner(['log', 'plant.depict']).stdout))
})

test('the real bunyan command reads --format bunyan', () => {
  const { limner, execute } = workspace()
  const input = limner(['log', 'plant.depict', '--format', 'bunyan']).stdout
  const bunyan = createRequire(import.meta.url).resolve('bunyan/bin/bunyan')
  const { stdout } = execute(process.execPath, [bunyan, '--strict', '-o', 'json-0'], { input })
  expect(jsonLines(stdout)).toHaveLength(jsonLines(input).length)
  expect(jsonLines(stdout)[0]).toMatchObject({ name: 'limner', msg: 'parse', level: 30 })
})

test('with a query, JSON is records alone', () => {
  const { stdout } = workspace().limner(['log', 'plant.depict', 'tank type:SolvedLocs', '--format', 'json'])
  expect(jsonLines(stdout).at(-1)).toMatchObject({ val: '2v, 0h -> 2v, 0s', names: expect.arrayContaining(['tank']) })
})

describe.each(['jsonl', 'cbor'])('a trace saved as .%s', (ending) => {
  const name = `bug.${ending}`
  const saved = () => {
    const space = workspace()
    expect(space.limner(['log', 'plant.depict', '-o', name])).toMatchObject({ status: 0, stdout: '', stderr: '' })
    return space
  }

  test.each([
    ['log'],
    ['log', 'pump'],
    ['log', '--level', 'info,rank=debug'],
    ['why', 'pump'],
    ['render', '--highlight', '1v'],
  ])('answers %s %s as its description does', (command, ...rest) => {
    const { limner } = saved()
    const expected = untimed(limner([command, 'plant.depict', ...rest]).stdout)
    expect(expected).not.toBe('')
    expect(untimed(limner([command, name, ...rest]).stdout)).toBe(expected)
  })

  test('is not laid out again, and can come through a pipe', () => {
    const { limner, bytes } = saved()
    // Even the times are the same.
    expect(limner(['log', '-'], { input: bytes(name) }).stdout).toBe(limner(['log', name]).stdout)
  })

  test('gets a clear message when it is cut off', () => {
    const { limner, bytes } = saved()
    const { status, stderr } = limner(['log', '-'], { input: bytes(name).subarray(0, 2000) })
    expect(stderr).toMatch(/^<stdin>: error: This trace is cut off.*\n$/)
    expect(status).toBe(1)
  })
})

test('a trace converts between the formats without loss, and CBOR is under half the size', () => {
  const { limner, read, bytes } = workspace({ 'a.depict': readFileSync('examples/pump-station.depict') })
  limner(['log', 'a.depict', '-o', 'a.jsonl'])
  limner(['log', 'a.jsonl', '-o', 'a.cbor'])
  limner(['log', 'a.cbor', '-o', 'b.jsonl'])
  expect(limner(['log', 'b.jsonl']).stdout).toBe(limner(['log', 'a.jsonl']).stdout)
  expect(jsonLines(read('b.jsonl'))[1]).toEqual(jsonLines(read('a.jsonl'))[1])
  expect(bytes('a.cbor').length).toBeLessThan(bytes('a.jsonl').length / 2)
})

test('a trace from a newer release says so', () => {
  const { status, stderr } = workspace().limner(['log', '-'], { input: '{"limner":"trace","version":99}\n' })
  expect(stderr).toMatch(/^<stdin>: error: .*newer Limner.*\n$/)
  expect(status).toBe(1)
})

test.each(readdirSync('test/fixtures/traces'))('the stored trace %s still opens', (name) => {
  const { stdout } = workspace().limner(['log', resolve('test/fixtures/traces', name)])
  expect(stagesIn(stdout)).toContain('order')
})
