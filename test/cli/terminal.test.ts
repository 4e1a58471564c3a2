// Colour, pipes, full disks, and text that a terminal would obey.
import { existsSync, readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { chain, CLI, hasCommand, workspace } from './run.ts'

const COLOUR = '\x1b['
const OBEYED = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/u

describe('colour', () => {
  test.each([
    [{}, false],
    [{ FORCE_COLOR: '1' }, true],
    [{ FORCE_COLOR: '0' }, false],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  ])('in a pipe with %j is %s', (env, expected) => {
    const { stdout, stderr } = workspace().limner(['log', '-'], { input: 'a [', env })
    expect([stdout.includes(COLOUR), stderr.includes(COLOUR)]).toEqual([expected, expected])
  })
})

describe.skipIf(process.platform !== 'linux' || !hasCommand('script'))('in a terminal', () => {
  const typed = (line: string, env = {}) =>
    workspace().execute('script', ['-qec', `"${process.execPath}" "${CLI}" ${line}`, '/dev/null'], {
      env: { TERM: 'xterm', SHELL: '/bin/sh', ...env },
    })

  test('the log is coloured unless NO_COLOR is set', () => {
    expect(typed('log plant.depict').stdout).toContain(COLOUR)
    expect(typed('log plant.depict', { NO_COLOR: '1' }).stdout).toMatch(/^parse {2}ms=/)
  })

  test.each(['render plant.depict --format png', 'log plant.depict --format cbor'])('%s is refused', (line) => {
    expect(typed(line)).toMatchObject({ status: 2, stdout: expect.stringContaining('is not for a terminal') })
  })
})

describe("escapes in users' text never reach the terminal", () => {
  const nasty = 'x\x1b]0;title\x07\x1b[2J\x9b31m\u202e'
  const name = `${nasty}.depict`
  const text = `"${nasty}" __proto__: "${nasty}" / constructor\n__proto__ @ "${nasty}"\n`

  test.each([
    ['check', name],
    ['check', `${name}.missing`],
    ['render', name, '--title', 'x\x1bc\x9b', '--verbose'],
    ['render', name, '--format', 'json'],
    ['render', name, '--format', nasty],
    ['render', name, '-o', `a.${nasty}`],
    ['log', name],
    ['log', name, '--format', 'json'],
    ['log', name, '--format', 'bunyan'],
    ['log', name, 'stage:x\x1bc\x07'],
    ['why', name, '__proto__'],
    ['why', name, '__proto__', '--format', 'json'],
    ['why', name, `${nasty}?`],
    [nasty, name],
  ])('call %#', (...args) => {
    const { stdout, stderr } = workspace({ [name]: text }).limner(args)
    expect(stderr).toContain('\\u001b')
    expect(stdout + stderr).not.toMatch(OBEYED)
  })
})

describe('output that cannot be written', () => {
  const COMMANDS = ['render big', 'log big', 'log big --format json']
  const big = () => workspace({ big: chain(300) })

  test.each(COMMANDS)('%s ends quietly when its reader leaves', (command) => {
    expect(big().shell(`limner ${command} | head -c 1`)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^.$/),
    })
  })

  test('a closed standard error changes nothing', async () => {
    const { child, exited, seen } = workspace({ a: 'a b; b a' }).start(['render', 'a'])
    child.stderr.destroy()
    expect(await exited).toBe(0)
    expect(seen.stdout).toMatch(/<\/svg>\n$/)
  })

  test.each(COMMANDS)('%s names a missing folder', (command) => {
    const stderr = 'nowhere/out: error: Its folder does not exist.\n'
    expect(big().shell(`limner ${command} -o nowhere/out`)).toMatchObject({ status: 1, stderr })
  })

  test.skipIf(!existsSync('/dev/full')).each(COMMANDS)('%s reports a full disk once', (command) => {
    const { shell } = big()
    expect(shell(`limner ${command} -o /dev/full`)).toMatchObject({
      status: 1,
      stderr: '/dev/full: error: The disk is full.\n',
    })
    expect(shell(`limner ${command} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: '<stdout>: error: The disk is full.\n',
    })
  })

  test.each(COMMANDS)('%s notices a write that stops half way', (command) => {
    expect(big().shell(`ulimit -f 4; limner ${command} > out`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('larger'),
    })
  })

  test.each(['render big', 'log big --format cbor'])('%s then keeps the old file whole', (command) => {
    const { shell, write, read, path } = big()
    write('out', 'old')
    expect(shell(`ulimit -f 4; limner ${command} -o out`).status).toBe(1)
    expect(read('out')).toBe('old')
    expect(readdirSync(path('.')).sort()).toEqual(['big', 'out'])
  })
})
