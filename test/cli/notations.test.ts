import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { jsonLines, PLANT, workspace } from './run.ts'

const CHARTS = {
  'a.mmd': 'flowchart LR\n  a{Ok?}; style a fill:#f96\n  a <--> b\n',
  'a.dot': 'digraph {\n  a [shape=diamond, color=red]; r [shape=record, label="x|y"]\n  a -> b [dir=both]\n}\n',
}
const fence = (language: string, text: string) => `\`\`\`${language}\n${text}\`\`\`\n`
const PAGE = `# Title\n\n${fence('depict', PLANT)}\n${fence('js', 'a [\n')}\n${fence('dot', 'digraph { x -> y }\n')}`
const idsIn = ({ boxes }) => boxes.map(({ id }) => id)

test.each(Object.entries(CHARTS))('%s is explained by its own lines, and its trace draws the same', (name, text) => {
  const { limner } = workspace({ [name]: text })
  expect(limner(['why', name, 'b']).stdout).toMatch(/ 3 │ a /)
  expect(limner(['log', name, '-o', 'a.cbor']).status).toBe(0)
  const json = (file: string) => JSON.parse(limner(['render', file, '--format', 'json']).stdout)
  expect(json('a.cbor')).toEqual(json(name))
})

test('the option decides, then the ending, then the text', () => {
  const text = 'graph { a; b }'
  const { limner } = workspace({ 'a.gv': text, 'a.txt': text })
  const ids = (...args: string[]) => idsIn(JSON.parse(limner(['render', '--format', 'json', ...args]).stdout))
  expect(ids('a.gv')).toEqual(['a', 'b'])
  expect(ids('a.txt', '--notation', 'dot')).toEqual(['a', 'b'])
  expect(ids('a.txt')).toContain('graph')
  expect(ids('a.gv', '--notation', 'depict')).toContain('graph')
})

describe('a Markdown page', () => {
  test('is checked by its own lines and columns', () => {
    const { limner } = workspace({
      'a.md': `${PAGE}\n> \`\`\`depict\n> plant [ pump\n> \`\`\`\n`,
      'prose.md': 'No [ diagram.',
    })
    expect(limner(['check', 'a.md', 'prose.md'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.md:17:9: error: .*\n$/),
    })
  })

  test('gives a numbered picture for each diagram', () => {
    const { limner, read } = workspace({ 'a.md': PAGE })
    expect(limner(['render', 'a.md', '-o', 'out.svg'])).toMatchObject({ status: 0, stderr: '' })
    expect([read('out-1.svg'), read('out-2.svg')]).toEqual([
      expect.stringContaining('pump'),
      expect.stringContaining('>y<'),
    ])
    const drawings = jsonLines(limner(['render', 'a.md', '-o', '-', '--format', 'json']).stdout)
    expect(drawings.map(idsIn)).toEqual([
      ['crew', 'pump', 'tank'],
      ['x', 'y'],
    ])
  })

  test('with one diagram serves every command, and without any may be a description', () => {
    const { limner } = workspace({ 'one.md': `Text\n${fence('depict', PLANT)}`, 'two.md': PAGE, 'plain.md': PLANT })
    expect(limner(['why', 'one.md', 'pump']).stdout).toContain('3 │ crew pump')
    expect(limner(['why', 'two.md', 'pump']).stderr).toContain('has 2 diagrams')
    expect(limner(['render', 'plain.md'])).toMatchObject({ status: 0, stdout: expect.stringContaining('pump') })
  })
})

describe('a page of several diagrams', () => {
  const FLOW = '> ```mermaid\n> graph TD\n>   a & b --> c & d\n> ```\n'
  const MIXED = `${fence('mermaid', 'sequenceDiagram\n  A->>B: hi\n')}\n${FLOW}`

  test('is not failed by a kind that is not drawn, which keeps its number', () => {
    const { limner, exists } = workspace({ 'a.md': MIXED })
    const noted = { status: 0, stderr: expect.stringMatching(/^a\.md:1:1: note: This is a sequence diagram.*\n$/) }
    expect(limner(['check', 'a.md'])).toMatchObject(noted)
    expect(limner(['render', 'a.md', '-o', 'out.svg'])).toMatchObject(noted)
    expect([exists('out-1.svg'), exists('out-2.svg')]).toEqual([false, true])
    expect(limner(['why', 'a.md', 'c'])).toMatchObject(noted)
  })

  test('gives up one by its number, and suggestions for it edit the page', () => {
    const page = `${PAGE}\n${FLOW}`
    const { limner } = workspace({ 'a.md': page })
    expect(limner(['render', 'a.md', '--diagram', '2']).stdout).toContain('>y<')
    expect(limner(['render', 'a.md', '--diagram', '4'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has 3'),
    })
    const [{ text }] = JSON.parse(limner(['suggest', 'a.md', '--diagram', '3', '--format', 'json']).stdout)
    expect(text.replace(/^> {3}%% limner: .*\n/m, '')).toBe(page)
    expect(text).not.toBe(page)
  })

  test('is checked in every spelling, and from standard input', () => {
    const broken = 'graph TD\n  a[\n'
    const input = `::: mermaid\n${broken}:::\n\n<div class="mermaid">\n${broken}</div>\n`
    const { status, stderr } = workspace().limner(['check', '-'], { input })
    expect([status, stderr.match(/^<stdin>:\d+:\d+/gm)]).toEqual([1, ['<stdin>:3:4', '<stdin>:8:4']])
  })
})

describe('several files', () => {
  const FILES = { 'a.dot': CHARTS['a.dot'], 'a.depict': PLANT, 'page.md': PAGE, 'prose.md': 'Hello there' }

  test('go into a folder, past one that fails', () => {
    const { limner, path } = workspace(FILES)
    expect(limner(['render', 'gone.dot', 'a.dot', 'a.depict', 'page.md', 'prose.md', '-o', 'out/']).status).toBe(1)
    expect(readdirSync(path('out')).sort()).toEqual(['a.depict.svg', 'a.dot.svg', 'page-1.svg', 'page-2.svg'])
  })

  test('go beside their sources, and no picture takes the place of another', () => {
    const { limner, read } = workspace({ ...FILES, 'page-2.depict': PLANT })
    expect(limner(['render', 'page-2.depict', 'page.md']).stderr).toContain('page-2.svg is for page-2.depict')
    expect(read('page-2.svg')).toContain('pump')
  })

  test.each([
    ['a.dot page.md -o out.svg', 'give -o a folder'],
    ['a.dot other/a.dot -o out/', 'would both be drawn'],
    ['a.dot -', 'Standard input'],
    ['page.md -o -', 'has 2 diagrams'],
  ])('render %s is a wrong call', (call, message) => {
    expect(workspace(FILES).limner(['render', ...call.split(' ')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  })
})
