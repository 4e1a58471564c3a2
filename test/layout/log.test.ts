import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { EXAMPLES } from '../examples.ts'
import { everyRecord, recordsAt } from './stages.ts'

test('the top-level groups are the stages, each with its time', async () => {
  const { log } = await draw('a b: go')
  expect(log.map(({ name }) => name)).toEqual(['parse', 'model', 'rank', 'order', 'place', 'route', 'check'])
  for (const { fields } of log) expect(fields!.ms).toBeGreaterThanOrEqual(0)
})

test('solved_locs holds only indices, and gets its names from the context closure', async () => {
  const { log } = await draw('valve; pump; pump valve -')
  expect(recordsAt(log, 'order').find(({ name }) => name === 'solved_locs')!.ty).toBe('SolvedLocs')
  expect(recordsAt(log, 'order', 'solved_locs', 'solved_locs[0v]').map(({ val, names }) => [val, names])).toEqual([
    ['0v, 0h -> 0v, 1s', ['valve', '0v', '0h', '1s']],
    ['0v, 1h -> 0v, 0s', ['pump', '0v', '1h', '0s']],
  ])
})

test('info is a summary, debug adds the tables, and trace every move', async () => {
  const typesAt = async (log: string) => {
    const result = await draw('a c: _; a d: _; b c: _; b d: _', { log })
    return ['CrossingCount', 'SolvedLocs', 'Move'].filter((ty) => everyRecord(result.log).some((r) => r.ty === ty))
  }
  expect(await typesAt('off')).toEqual([])
  expect(await typesAt('info')).toEqual(['CrossingCount'])
  expect(await typesAt('debug')).toEqual(['CrossingCount', 'SolvedLocs'])
  expect(await typesAt('off,order=trace')).toEqual(['CrossingCount', 'SolvedLocs', 'Move'])
})

test('every record of a table has names, every picture marks its boxes, and nothing is printed', async () => {
  const spies = (['log', 'info', 'warn', 'error', 'debug'] as const).map((method) => vi.spyOn(console, method))
  for (const { text } of EXAMPLES) {
    const { log, drawing } = await draw(text, { log: 'trace' })
    const tables = ['rank', 'order', 'place', 'route'].flatMap((stage) => recordsAt(log, stage))
    const entries = everyRecord(tables.flatMap((table) => (table.kind === 'group' ? table.val : [])))
    expect(entries.filter(({ names, ty }) => names.length === 0 && ty !== 'Simplex')).toEqual([])
    const pictures = tables.filter((record) => record.kind === 'svg')
    expect(pictures).toHaveLength(6)
    for (const { val } of pictures) for (const { id } of drawing.boxes) expect(val).toContain(`data-id="${id}"`)
  }
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})

test('the compiler refuses to mix rows and positions', () => {
  const source = `${ts.sys.readFile('src-shared/layout/indices.ts')}
    declare const row: Row, seen: Seen, solved: Solved
    rowName(row), seenName(seen), solvedName(solved)
    rowName(seen), seenName(solved), solvedName(row), rowName(2)`
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'] }
  const host = ts.createCompilerHost(options)
  host.readFile = (name) => (name === 'mixed.ts' ? source : ts.sys.readFile(name))
  const errors = ts.createProgram(['mixed.ts'], options, host).getSemanticDiagnostics()
  expect(errors.map(({ start, length }) => source.slice(start, start! + length!))).toEqual([
    'seen',
    'solved',
    'row',
    '2',
  ])
})
