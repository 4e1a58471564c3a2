import { expect, test } from 'vitest'
import { draw, explain } from '../../src-shared/index.ts'
import { PLANT, workspace } from './run.ts'

test.each(['tank', 'pump>crew'])("the reasons for %s are the library's", async (id) => {
  const { limner } = workspace()
  const reasons = explain(await draw(PLANT), id).map(({ records: _, ...reason }) => reason)
  expect(reasons).not.toEqual([])
  expect(JSON.parse(limner(['why', 'plant.depict', id, '--format', 'json']).stdout)).toEqual(reasons)
  const { status, stdout } = limner(['why', 'plant.depict', id])
  for (const { text, obvious } of reasons) expect(stdout.includes(text)).toBe(!obvious)
  expect(status).toBe(0)
})

test('the lines that a reason rests on are quoted', () => {
  expect(workspace().limner(['why', 'plant.depict', 'tank']).stdout).toMatch(
    /^row .*\n +1 │ crew pump: start \/ alarm\n +2 │ pump tank: fill \/ level\n/,
  )
})

test('where the picture runs sideways, a reason is headed as a column', () => {
  const { stdout } = workspace({ 'a.depict': 'ask a -: yes' }).limner(['why', 'a.depict', 'a'])
  expect(stdout).toMatch(/^column a is in column 1: it is right of ask, line 1\./)
})

test.each([
  ['Feed Pump', 'p'],
  ['CREW', 'crew'],
  ['start', 'crew>p'],
  ['cafe\u0301', 'caf\u00e9'],
])('%s stands for %s', (wanted, id) => {
  const { limner } = workspace({ 'a.depict': 'p: feed pump\ncrew p: start\ncaf\u00e9' })
  expect(limner(['why', 'a.depict', wanted])).toMatchObject({
    status: 0,
    stdout: limner(['why', 'a.depict', id]).stdout,
  })
})

test.each([
  ['sensor', '"sensor" could be s1 or s2. Give one of those ids.'],
  ['pmup', 'There is no box or arrow "pmup". Did you mean pump?'],
  ['tank', 'There is no box or arrow "tank". Try s1, s2 or pump.'],
  ['pumps', 'There is no box or arrow "pumps". Did you mean pump?'],
])('%s gets a message that offers ids', (wanted, message) => {
  const answer = workspace({ 'a.depict': 's1: sensor; s2: sensor; pump' }).limner(['why', 'a.depict', wanted])
  expect(answer).toMatchObject({ status: 1, stdout: '', stderr: `a.depict: error: ${message}\n` })
})

test('a trace with no log gets a note that names the levels', () => {
  const { limner } = workspace()
  limner(['log', 'plant.depict', '--level', 'off', '-o', 'bare.cbor'])
  expect(limner(['why', 'bare.cbor', 'pump'])).toMatchObject({
    status: 0,
    stderr: 'bare.cbor: note: The log gives no reasons for pump. They are written at the levels debug and trace.\n',
  })
})

test('why and log take a name of several words, and speak of the chosen diagram by its texts', () => {
  const fenced = (text: string) => `\`\`\`mermaid\ngraph TD\n${text}\n\`\`\`\n`
  const { limner } = workspace({ 'a.md': `${fenced('x --> y')}\n${fenced('N1[Reserve items] --> N2[Pack items]')}` })
  for (const command of ['why', 'log']) {
    const { stdout } = limner([command, 'a.md', 'pack', 'items', '--diagram', '2'])
    expect(stdout).toMatch(/“Pack items” is .* “Reserve items”/)
  }
  expect(limner(['why', 'a.md', 'reserve items -> pack items', '--diagram', '2']).stdout).toContain(
    '“Reserve items” → “Pack items”',
  )
  expect(limner(['log', 'a.md', 'pack items', '--diagram', '2', '--format', 'json']).stdout).not.toContain('“')
})
