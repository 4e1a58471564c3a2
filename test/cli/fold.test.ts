import { expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { workspace } from './run.ts'

const TEXT = 'plant [ pump [ motor ]; tank ]\noffice [ clerk ]\nclerk motor: start\n'

test('--fold may be repeated, and may name a container within a folded one', async () => {
  const fold = ['plant', 'office', 'pump']
  const flags = fold.flatMap((id) => ['--fold', id])
  const { stdout, stderr } = workspace({ 'a.depict': TEXT }).limner([
    'render',
    ...flags,
    'a.depict',
    '--format',
    'json',
  ])
  expect(JSON.parse(stdout)).toEqual((await draw(TEXT, { fold })).drawing)
  expect(stderr).toBe('')
})

const TITLED =
  'digraph { subgraph cluster_0 { label="Feed\\nplant" a -> b } subgraph cluster_1 { label=Store c } b -> c }'

test('--fold takes a title, in any case', async () => {
  const { stdout, stderr } = workspace({ 'a.dot': TITLED }).limner([
    'render',
    'a.dot',
    '--fold',
    'feed plant',
    '--format',
    'json',
  ])
  expect([JSON.parse(stdout), stderr]).toEqual([(await draw(TITLED, { fold: ['cluster_0'] })).drawing, ''])
})

test.each([
  [['render'], 'plnt', 'Did you mean plant?'],
  [['log'], 'tank', 'Try plant, pump or office.'],
  [['why', 'tank'], 'plnt', 'Did you mean plant?'],
  [['suggest'], 'plnt', 'Did you mean plant?'],
])('%s refuses a name that fits no container', ([command, ...rest], name, offer) => {
  const { status, stdout, stderr } = workspace({ 'a.depict': TEXT }).limner([
    command,
    'a.depict',
    ...rest,
    '--fold',
    name,
  ])
  expect([status, stdout, stderr]).toEqual([
    1,
    '',
    `a.depict: error: There is no container "${name}" to fold. ${offer}\n`,
  ])
})

test('a title that two containers share is an error that gives their ids', () => {
  const text = TITLED.replace('Store', '"Feed plant"')
  const { status, stderr } = workspace({ 'a.dot': text }).limner(['render', 'a.dot', '--fold', 'Feed plant'])
  expect([status, stderr]).toEqual([1, expect.stringContaining('could be cluster_0 or cluster_1')])
})

test('of several diagrams, those without the container are drawn with a warning', () => {
  const files = { 'a.depict': TEXT, 'b.dot': TITLED }
  const { status, stderr } = workspace(files).limner(['render', 'a.depict', 'b.dot', '--fold', 'office'])
  expect([status, stderr]).toEqual([
    0,
    'b.dot: warning: There is no container "office" to fold. Try Feed plant or Store.\n',
  ])
})

test('why does not deny that a box exists when it is only folded away', () => {
  const { status, stderr } = workspace({ 'a.depict': TEXT }).limner(['why', 'a.depict', 'tank', '--fold', 'plant'])
  expect(stderr).toContain('There is no box or arrow "tank", unless it is folded away.')
  expect(status).toBe(1)
})
