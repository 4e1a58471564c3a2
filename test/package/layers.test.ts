import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['src-shared/log/a.ts', '../drawing.ts', false],
  ['src-shared/notations/depict/a.ts', '../../layout/rank/index.ts', false],
  ['src-shared/layout/rank/a.ts', '../../notations/depict/index.ts', false],
  ['src-shared/inspect/a.ts', '../layout/rank/index.ts', false],
  ['src-shared/layout/rank/a.ts', '../../draw.ts', false],
  ['src-shared/layout/rank/a.ts', '../../log/index.ts', true],
  ['src-shared/layout/a.ts', '../advice/index.ts', false],
  ['src-shared/advice/a.ts', '../draw.ts', true],
  ['src-shared/a.ts', 'node:fs', false],
  ['src-renderer/a.ts', '../src-main/files/read.ts', false],
  ['src-main/cli/a.ts', 'electron', false],
  ['src-main/electron/a.ts', 'electron', true],
  ['test/a.ts', 'electron', false],
])('whether %s may import %s: %s', async (filePath, imported, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${imported}'\n`, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-imports'])
})
