import { expect, test } from 'vitest'
import { suggest } from '../../src-shared/index.ts'
import { workspace } from './run.ts'

const CROSSED = 'a c: _\nb d: _\na b -\nd c - # hint\nlone\n'

test("the suggestions are the library's, and the file is left alone", async () => {
  const { limner, read } = workspace({ 'a.depict': CROSSED })
  expect(JSON.parse(limner(['suggest', 'a.depict', '--format', 'json']).stdout)).toEqual(await suggest(CROSSED))
  expect(limner(['suggest', 'a.depict', 'D']).stdout).toMatch(/^Remove the hint on line 4: .*\n +4 │ - d c - # hint\n/)
  expect(read('a.depict')).toBe(CROSSED)
})

test('having nothing to suggest is no failure, but an unknown id is', () => {
  const { limner } = workspace({ 'a.depict': CROSSED })
  expect(limner(['suggest', 'a.depict', 'lone'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'a.depict: note: There are no crossings of lone to take away.\n',
  })
  expect(limner(['suggest', 'a.depict', 'lune'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mean lone?'),
  })
})

test("the lines of a Markdown page's diagram are the page's", () => {
  const { limner } = workspace({ 'a.md': '# Flow\n\n```mermaid\ngraph TD\na & b --> c & d\n```\n' })
  expect(limner(['suggest', 'a.md']).stdout).toMatch(/\n +6 │ \+ %% limner: /)
})
