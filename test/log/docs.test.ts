import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const page = readFileSync('docs/logging.md', 'utf8')
const examples = [...page.matchAll(/```ts\n([^`]*(?:`(?!``)[^`]*)*)```\s+```text\n([^`]*)```/g)]

test('every example in docs/logging.md shows its output', () => {
  expect(examples).toHaveLength(page.split('```ts').length - 1)
})

test.each(examples.map(([, code, output]) => ({ code, output })))(
  'example %# prints that output',
  ({ code, output }) => {
    const folder = mkdtempSync(join(tmpdir(), 'limner-example-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'example.mts'), code.replace('limner/log', pathToFileURL('src-shared/logging.ts').href))
    const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href
    expect(execFileSync(process.execPath, ['--import', tsx, 'example.mts'], { cwd: folder, encoding: 'utf8' })).toBe(
      output,
    )
  },
)
