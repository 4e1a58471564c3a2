// The fixture holds descriptions that version 1 read with no diagnostic, and what version 1 made of them. It is never
// generated again.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createLogger, discard } from '../../src-shared/log/index.ts'
import { read } from '../../src-shared/notations/index.ts'
import { meaningOf } from './meaning.ts'

const lines = readFileSync('test/fixtures/descriptions/version-1.jsonl', 'utf8').trimEnd().split('\n')

test.each(lines.map((line) => JSON.parse(line)))('$text keeps its meaning', async ({ text, ...meaning }) => {
  const { model, diagnostics } = await read(text, undefined, createLogger({ levels: 'off', drain: discard }))
  expect(meaningOf(model)).toEqual(meaning)
  expect(diagnostics.filter(({ severity, fix }) => severity === 'error' || !fix)).toEqual([])
})
