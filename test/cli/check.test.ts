import { expect, test } from 'vitest'
import { PLANT, workspace } from './run.ts'

const FILES = { 'good.depict': PLANT, 'doubtful.depict': 'a b\nb a\n', 'bad.depict': 'a b: go\n  plant [ pump\n' }

test('a good file prints nothing', () => {
  expect(workspace(FILES).limner(['check', 'good.depict'])).toMatchObject({ status: 0, stdout: '', stderr: '' })
})

test('a warning is no failure', () => {
  const { status, stderr } = workspace(FILES).limner(['check', 'doubtful.depict'])
  expect(stderr).toMatch(/^doubtful\.depict:2:\d+: warning: .+\n$/)
  expect(status).toBe(0)
})

test('every file is checked, and the worst decides the status', () => {
  const { status, stdout, stderr } = workspace(FILES).limner([
    'check',
    'gone',
    'bad.depict',
    'doubtful.depict',
    'good.depict',
  ])
  expect(stderr.trimEnd().split('\n')).toEqual([
    'gone: error: There is no such file.',
    expect.stringMatching(/^bad\.depict:2:9: error: /),
    expect.stringMatching(/^doubtful\.depict:2:/),
  ])
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
})

test('- is standard input', () => {
  expect(workspace().limner(['check', '-'], { input: 'a [' }).stderr).toMatch(/^<stdin>:1:3: error: /)
})
