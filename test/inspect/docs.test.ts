import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { draw, search } from '../../src-shared/index.ts'
import { codeIn, tableRows } from '../markdown.ts'

const page = readFileSync('docs/searching.md', 'utf8')
const [, text] = /```depict\n([^`]*)```/.exec(page)!
const result = await draw(text)

test.each(tableRows(page, 'Query'))('%s matches what the page says', (query, _, matches) => {
  const { records, matched, error } = search(result, codeIn(query)[0])
  expect(error).toBeUndefined()
  expect(matched.toSorted()).toEqual(codeIn(matches).toSorted())
  expect(records.length > 0).toBe(matched.length > 0)
})

test('the page lists the stages', () => {
  expect(tableRows(page, 'Stage').flatMap(([stage]) => codeIn(stage))).toEqual(result.log.map(({ name }) => name))
})

const commands = page.matchAll(/```console\n\$ limner (\w+) drain\.depict '?([^'\n]*)'?\n([^`]*)```/g)

test.each(Array.from(commands, ([, ...parts]) => parts))(
  'limner %s %j prints what the page shows',
  (command, argument, shown) => {
    const options = { input: text, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } } as const
    expect(execFileSync(process.execPath, ['dist/cli.js', command, '-', argument], options)).toContain(shown)
  },
)
