import { appendFileSync, renameSync, truncateSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { isWindows } from '../platform.ts'
import { ROTATIONS } from '../program-log/rotation.ts'
import { jsonLines, workspace } from './run.ts'

const line = (msg: string, more = {}) =>
  `${JSON.stringify({ level: 30, time: 1.7e12, pid: 7, hostname: 'here', msg, ...more })}\n`
const LOG = `> start\n${line('came', { user: 'ada' })}${line('slow', { level: 40 })}{"level":50,"ti`
const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000 })

test.each(['app.out', '-'])("pino's lines in %s are printed whole", (file) => {
  expect(workspace({ 'app.out': LOG }).limner(['log', file], { input: LOG })).toMatchObject({
    status: 0,
    stdout:
      '> start  <Text>  line=1\ncame  time=2023-11-14T22:13:20.000Z user=ada\nwarn: slow  time=2023-11-14T22:13:20.000Z\nwarn: {"level":50,"ti  <CutOff>  line=4\n',
    stderr: expect.stringContaining('note: The log is cut off in line 4.'),
  })
})

test("--level knows the log's own stages", () => {
  const { limner } = workspace({ 'a.jsonl': '{"path":["mine"],"kind":"string","level":"debug","val":"x"}\n' })
  expect(limner(['log', 'a.jsonl', '--level', 'off,mine=debug']).stdout).toBe('mine\n└─ x\n')
  expect(limner(['log', 'a.jsonl', '--level', 'rank=info'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('are mine'),
  })
})

test('what a search saved opens again, and a misspelt name is mended', () => {
  const { limner } = workspace()
  limner(['log', 'plant.depict', 'tank', '-o', 'tank.jsonl'])
  expect(limner(['log', 'tank.jsonl', 'type:SolvedLocs']).stdout).toContain('2v, 0h -> 2v, 0s')
  expect(limner(['log', 'plant.depict', 'pmup']).stderr).toContain('Did you mean pump?')
  expect(limner(['render', 'tank.jsonl'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('This is a log'),
  })
})

test('a file past the limit is refused by its size', () => {
  const { limner, path } = workspace({ 'big.jsonl': line('x').repeat(2000) })
  truncateSync(path('big.jsonl'), 3e9)
  expect(limner(['log', 'big.jsonl'])).toMatchObject({ status: 1, stderr: expect.stringContaining('limit of 200 MB') })
})

describe('--follow', () => {
  test('keeps up with a file that grows, is written anew and is rotated', async () => {
    const { start, path, write } = workspace({ 'a.jsonl': line('one', { names: ['e'] }) })
    const { child, seen, exited } = start(['log', 'a.jsonl', '--follow', 'e', '--format', 'json'])
    const shows = (...texts: string[]) =>
      until(() => expect(jsonLines(seen.stdout).map(({ val }) => val)).toEqual(texts))
    await shows('one')
    // `e` is known as a name by now, and so does not find every text that holds one.
    const more = line('never') + line('two', { names: ['e'] })
    appendFileSync(path('a.jsonl'), more.slice(0, -9))
    await new Promise((resolve) => setTimeout(resolve, 250))
    appendFileSync(path('a.jsonl'), more.slice(-9))
    await shows('one', 'two')
    write('a.jsonl', line('three', { names: ['e'], long: 'x'.repeat(999) }))
    await shows('one', 'two', 'three')
    renameSync(path('a.jsonl'), path('old.jsonl'))
    write('a.jsonl', line('four', { names: ['e'] }))
    await shows('one', 'two', 'three', 'four')
    child.kill('SIGINT')
    if (!isWindows) expect(await exited).toBe(0)
  })

  test.each(Object.entries(ROTATIONS))(
    'loses no line of a file that is %s, and notes a level at once',
    async (_, rotate) => {
      const { start, path } = workspace({ 'a.log': line('one') })
      const { seen } = start(['log', 'a.log', '--follow', '--format', 'json'])
      await until(() => expect(seen.stderr).toContain('Waiting for more'))
      rotate(path('a.log'), line('two'), line('three', { level: 'LOUD' }))
      await until(() => expect(jsonLines(seen.stdout).map(({ val }) => val)).toEqual(['one', 'two', 'three']))
      await until(() => expect(seen.stderr).toMatch(/was rotated[^]*"LOUD", which is not known/))
    },
  )

  test('prints from a pipe before that closes, each group once', async () => {
    const { child, seen, exited } = workspace().start(['log', '-', '--follow', 'level:warn'])
    const entry = (val: string, level: string) => `${JSON.stringify({ path: ['job'], kind: 'string', level, val })}\n`
    child.stdin.write(entry('first', 'warn') + entry('fine', 'info'))
    await until(() => expect(seen.stdout).toContain('first'))
    child.stdin.end(entry('second', 'error'))
    expect([await exited, seen.stdout]).toEqual([0, 'job\n├─ warn: first\n├─ error: second\n'])
  })

  test.each([
    ['plant.depict', 2, 'does not grow'],
    ['gone.jsonl', 1, 'no such file'],
    ['gone.jsonl level:loud', 2, 'In the query'],
  ])('refuses %s', (call, status, message) => {
    expect(workspace().limner(['log', '--follow', ...call.split(' ')])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    })
  })
})
