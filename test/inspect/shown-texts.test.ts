import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { draw, explain, search } from '../../src-shared/index.ts'
import {
  find,
  hitFinder,
  indexLog,
  sentenceOf,
  shownNames,
  textOf,
  withShownNames,
} from '../../src-shared/inspect/index.ts'
import { readTrace } from '../../src-shared/trace/index.ts'
import { sample } from './sample.ts'

const CHART = `graph TD
subgraph N0[Warehouse]
N1[Reserve items] -->|ok| N2[Pack<br>items]
N1 -->|again| N2
end
N2 --> N3[Check] & N4[Check]
van --> N3 & N4 & N4`

const record = (template, fields, names, ty = undefined) => {
  const val = template.replace(/\{(\w+)\}/g, (_, key) => [fields[key]].flat().join(', '))
  return { kind: 'string', level: 'info', template, fields, names, ty, val } as const
}

test('an element goes by what is shown, and by its id only where two are alike', async () => {
  expect(Object.fromEntries(shownNames((await draw(CHART)).drawing))).toMatchObject({
    N0: '“Warehouse”',
    N2: '“Pack items”',
    N3: '“Check” (N3)',
    van: 'van',
    'N2>N4': '“Pack items” → “Check” (N4)',
    'N1>N2~2': '“Reserve items” → “Pack items” (“again”)',
    'van>N4~2': 'van → “Check” (N4) (van>N4~2)',
  })
})

test.each(['limner', 'elk'] as const)(
  'with the engine %s, no sentence or reason has an id that is not shown',
  async (engine) => {
    const result = await draw(CHART, { engine })
    const names = shownNames(result.drawing)
    const { records } = search(result, '-stage:parse -type:Box')
    const sentences = records.map((record) => textOf(sentenceOf(record, names)))
    const reasons = [...names.keys()].flatMap((id) => explain(result, id).map(({ text }) => text))
    expect(sentences.join()).toContain('“Pack items”')
    expect([...sentences, ...reasons].filter((text) => /\bN[012]\b/.test(text))).toEqual([])
  },
)

test.each([
  [
    record('{a} holds {all}', { a: 'top of t', all: ['crew', 't'] }, ['crew', 't']),
    'top of “Feed tank” holds crew, “Feed tank”',
  ],
  [record('{box} says {text}', { box: 't', text: 't' }, ['t']), '“Feed tank” says t'],
  [record('{box}, shown as {text}', { box: 't', text: 'Feed tank' }, ['t'], 'Box'), 't, shown as Feed tank'],
  [record('{box} runs {direction}', { box: 't', direction: 't' }, ['t'], 'Direction'), '“Feed tank” runs t'],
  [record('{unit} is a unit', { unit: 't' }, []), 't is a unit'],
  [{ ...record('{box}', { box: 't' }, ['t']), val: 'something else' }, 'something else'],
])('only a hole that holds an id is worded anew: %#', (record, sentence) => {
  expect(textOf(sentenceOf(record, shownNames(sample().drawing)))).toBe(sentence)
})

test.each([
  ['t', ['“Feed tank”']],
  ['pump', ['pump']],
  ['pum', ['pum', 'pum', 'pum']],
  ['alarm', []],
  ['"t sta"', ['t sta']],
])('%s is marked as %j', (query, marks) => {
  const index = indexLog(sample())
  const names = shownNames(index.drawing)
  const fields = { a: 't', b: 'pump2', c: 'crew>pump' }
  const sentence = sentenceOf(record('{a} at t stands by pump {b} and {c}', fields, Object.values(fields)), names)
  const spans = hitFinder(index, find(index, query).query, names)(sentence)
  expect(spans.map(({ from, to }) => textOf(sentence).slice(from, to))).toEqual(marks)
})

test('a stored trace is worded anew, and stays as it is', () => {
  const trace = readTrace(readFileSync('test/fixtures/traces/v1-reasons.trace.cbor'))
  const before = JSON.stringify(trace.log)
  const shown = withShownNames(trace.log, shownNames(trace.drawing))
  expect(search({ ...trace, log: shown }, 'type:Route').records[0].val).toContain(' → ')
  expect(JSON.stringify(trace.log)).toBe(before)
})
