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

test.each([['render'], ['log'], ['why', 'tank'], ['suggest']])(
  '%s warns of an id that names no container',
  (command, ...rest) => {
    const { status, stderr } = workspace({ 'a.depict': TEXT }).limner([
      command,
      'a.depict',
      ...rest,
      '--fold',
      'plnt',
      '--fold',
      'tank',
    ])
    expect(stderr).toContain('a.depict: warning: There is no container "plnt" to fold. Did you mean plant?\n')
    expect(stderr).toContain('There is no container "tank" to fold. Try plant, pump or office.\n')
    expect(status).toBe(0)
  },
)

test('why does not deny that a box exists when it is only folded away', () => {
  const { status, stderr } = workspace({ 'a.depict': TEXT }).limner(['why', 'a.depict', 'tank', '--fold', 'plant'])
  expect(stderr).toContain('There is no box or arrow "tank", unless it is folded away.')
  expect(status).toBe(1)
})
