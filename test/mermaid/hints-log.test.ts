import { expect, test } from 'vitest'
import { createLogger, memory } from '../../src-shared/log/index.ts'
import { readWithHints } from '../../src-shared/notations/index.ts'

test.each(['graph TD\na --> b\n%% limner: b nobody a', 'digraph { a -> b\n\n// limner: b nobody a\n}'])(
  'the warning about a hint is in the log: %j',
  async (text) => {
    const records = []
    const { model, diagnostics } = await readWithHints(text, undefined, createLogger({ drain: memory(records) }))
    expect(model.orders).toMatchObject([{ before: 1, after: 0 }])
    expect(diagnostics).toHaveLength(1)
    const warnings = records.flatMap((stage) => stage.val).filter(({ level }) => level === 'warn')
    expect(warnings.map(({ val }) => val)).toEqual([`line 3: ${diagnostics[0].message}`])
  },
)
