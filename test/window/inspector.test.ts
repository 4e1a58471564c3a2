import { expect, test } from 'vitest'
import { citations } from '../../src-renderer/logs/citations.ts'
import { cutAtBackticks } from '../../src-renderer/logs/notation.ts'
import { Inspector } from '../../src-renderer/worker/inspector.ts'
import { groupsOf } from '../../src-renderer/layout/views.ts'
import { draw } from '../../src-shared/draw.ts'
import { explain } from '../../src-shared/inspect/explain.ts'
import { SECTIONS } from '../../src-shared/records/index.ts'
import { STAGES } from '../../src-shared/result.ts'

const TEXT = 'crew pump: start / alarm\npump tank: fill\ncrew valve: open'

const inspect = async (text = TEXT) => new Inspector({ text, ...(await draw(text)) })
const state = (changes = {}) => ({ query: '', narrow: true, toggled: new Map(), selected: null, ...changes })
const rowsOf = (inspector, changes) => inspector.page(state(changes), 0, 10_000).rows

test('the tree starts with the sections that hold anything, and the stages, each closed on its first sentence', async () => {
  const rows = rowsOf(await inspect())
  const names = rows.map(({ name }) => name.join(''))
  const stages = STAGES.filter((stage) => stage !== 'elk' && stage !== 'view')
  expect(names).toEqual([...SECTIONS.filter((section) => names.includes(section)), ...stages])
  expect(names).not.toContain('Problems')
  expect(rows[0]).toMatchObject({ caption: 'Decisions', gist: expect.stringContaining('crew') })
  for (const row of rows) expect(row).toMatchObject({ open: false, ms: undefined, gist: expect.any(String) })
})

test('a stage gives its time once it is opened', async () => {
  const inspector = await inspect()
  const { key } = rowsOf(inspector).at(-1)
  const opened = rowsOf(inspector, { toggled: new Map([[key, true]]) }).find((row) => row.key === key)
  expect(opened).toMatchObject({ ms: expect.any(Number), gist: undefined })
})

test('in a large drawing, the decisions are not gathered until they are opened', async () => {
  const [first] = rowsOf(await inspect(Array.from({ length: 200 }, (_, at) => `box${at}`).join('\n')))
  expect(first).toMatchObject({ caption: 'Decisions', tally: undefined, gist: undefined })
})

test('the why card leaves out the obvious', async () => {
  const result = await draw(TEXT)
  const telling = explain(result, 'tank').filter(({ obvious }) => !obvious)
  expect(telling.length).toBeLessThan(explain(result, 'tank').length)
  expect((await inspect()).why('tank').reasons.map(({ text }) => text)).toEqual(telling.map(({ text }) => text))
})

test('the overview lists the problems and the crossings', async () => {
  const inspector = await inspect(
    `${[...'abc'].map((box) => `${box} x: 1; ${box} y: 2; ${box} z: 3`).join('\n')}\nx a; a @ shiny`,
  )
  const [problems, crossings] = rowsOf(inspector).filter(({ tally }) => tally !== undefined)
  expect(problems).toMatchObject({ open: true, tally: 2 })
  expect(crossings.tally).toBe(inspector.guides().crossings.length)
  expect(crossings.tally).toBeGreaterThan(0)
  expect(inspector.details(problems.key, '')).toBeNull()
})

test('an index has its name beside it, even one whose letters are in the text', async () => {
  const rows = rowsOf(await inspect('h v'), { query: 'solved_locs' })
  expect(rows.filter(({ kind }) => kind === 'string').map(({ names }) => names.flat())).toEqual([['h'], ['v']])
})

test('the rows of an old trace run right across its picture', async () => {
  const result = await draw(TEXT)
  const log = JSON.parse(JSON.stringify(result.log), (_, value) =>
    value?.ty === 'RowBand' ? { ...value, fields: { ...value.fields, x: undefined, width: undefined } } : value,
  )
  const { rows } = new Inspector({ text: TEXT, ...result, log }).guides()
  expect(rows).toHaveLength(3)
  for (const row of rows) expect(row).toMatchObject({ x: 0, width: result.drawing.width, sideways: false })
})

test('a search keeps what it finds and the groups around it, and nothing else', async () => {
  const inspector = await inspect()
  const rows = rowsOf(inspector, { query: 'tank' })
  expect(rows.filter(({ found }) => found)).toHaveLength(inspector.search('tank').count)
  expect(rows.every(({ found, foundWithin }) => found || foundWithin > 0)).toBe(true)
  const keys = rows.map(({ key }) => key)
  expect(keys).toEqual(expect.arrayContaining(keys.flatMap(groupsOf)))
})

test.each([{ query: 'tank', narrow: false }, { query: '"tank' }])('%o leaves the tree whole', async (changes) => {
  const inspector = await inspect()
  const stagesOf = (rows) => rows.filter(({ name }) => STAGES.includes(name.join(''))).map(({ key }) => key)
  expect(stagesOf(rowsOf(inspector, changes))).toEqual(stagesOf(rowsOf(inspector)))
})

test('the next hit goes through every hit in order, and round again', async () => {
  const inspector = await inspect()
  const hits = rowsOf(inspector, { query: 'tank' })
    .filter(({ found }) => found)
    .map(({ key }) => key)
  const next = (selected, motion) => inspector.move(state({ query: 'tank', selected }), motion)
  expect([null, ...hits].map((key) => next(key, 'nextHit'))).toEqual([...hits, hits[0]])
  expect(next(hits[0], 'previousHit')).toBe(hits.at(-1))
})

test('a page past the end gives the last rows', async () => {
  const inspector = await inspect()
  expect(inspector.page(state(), 9999, 3).rows).toEqual(rowsOf(inspector).slice(-3))
})

test('each record that a reason cites can be found in the tree', async () => {
  const inspector = await inspect()
  const keys = inspector.why('tank').reasons.flatMap(({ records }) => records)
  expect(keys.length).toBeGreaterThan(2)
  for (const key of keys) {
    const toggled = new Map(groupsOf(key).map((group) => [group, true]))
    expect(inspector.page(state({ selected: key, toggled }), 0, 0).selected.row.kind).toBe('string')
  }
})

test.each([
  ['a is below b, line 2; b is below c, line 1.', [1, 2], ['line 2', 'line 1'], []],
  ['as lines 3, 5 and 8 say', [3, 5, 8, 9], ['lines 3', '5', '8'], [9]],
  ['line 7 is left of pump', [1], [], [1]],
])('the lines cited in "%s" become links', (sentence, lines, links, others) => {
  const cited = citations(sentence, lines)
  expect(cited.pieces.map(({ text }) => text).join('')).toBe(sentence)
  expect(cited.pieces.filter(({ line }) => line).map(({ text }) => text)).toEqual(links)
  expect(cited.others).toEqual(others)
})

test('the reason for a row comes in steps, and says if it is cut short', async () => {
  const inspector = await inspect(Array.from({ length: 60 }, (_, row) => `b${row} b${row + 1}`).join('\n'))
  const chainOf = (id) => inspector.why(id).reasons[0].chain
  expect(chainOf('b0')).toBeUndefined()
  expect(chainOf('b2')).toMatchObject({
    row: 2,
    isCutShort: false,
    steps: [{ lines: [2] }, { lines: [1] }, { lines: [] }],
  })
  expect(chainOf('b60')).toMatchObject({ row: 60, isCutShort: true })
})

test('the steps go by the texts that the boxes show', async () => {
  const { steps } = (await inspect('a b c\na: crew\nb: PLC\nc: tank')).why('c').reasons[0].chain
  expect(steps[0].text).toMatch(/“tank”.*“PLC”/)
})

test.each([
  ['graph TD\nA[Reserve items] --> C[Reserve van] --> B', 'C', ['C', '“Reserve van”']],
  ['graph TD\nA[Reserve items] --> C[Reserve van] --> B', 'reserve van', ['C', 'Reserve van', '“Reserve van”']],
  ['graph TD\nA[Reserve items] --> C[Reserve van] --> B', 'serv', ['serv']],
  ['a b; a c', 'a', ['a']],
])('in %j, a search for %s marks only %j', async (text, query, marks) => {
  const rows = rowsOf(await inspect(text), { query })
  const marked = rows.flatMap((row) => [row.text, ...row.names]).flatMap((pieces) => pieces.filter((_, at) => at % 2))
  expect([...new Set(marked)].sort()).toEqual(marks)
  for (const row of rows) expect(row.text.join('|')).not.toMatch(/\w\|[ac]\||\|[ac]\|\w/i)
})

test('notation is cut out of a message, and its hits stay hits', () => {
  expect(cutAtBackticks(['`big ', 'pump', '` is'])).toEqual([[''], ['big ', 'pump', ''], [' is']])
  expect(cutAtBackticks(['', 'a `b', '`'])).toEqual([['', 'a '], ['', 'b', ''], ['']])
})
