import { expect, test } from 'vitest'
import { draw, toSvg } from '../../src-shared/index.ts'
import { PLANT, workspace } from './run.ts'

const highlighted = (svg: string, how: string) =>
  [...svg.matchAll(/<g [^>]*>/g)]
    .filter(([tag]) => tag.includes(`data-highlight="${how}"`))
    .map(([tag]) => /data-id="([^"]*)"/.exec(tag)[1])

test("the SVG on standard output is the library's, from a file or from standard input", async () => {
  const { limner } = workspace()
  const expected = { status: 0, stderr: '', stdout: toSvg((await draw(PLANT)).drawing) }
  expect(limner(['render', 'plant.depict'])).toMatchObject(expected)
  expect(limner(['render', '-', '-o', '-'], { input: PLANT })).toMatchObject(expected)
})

test.each(['limner', 'elk'] as const)("JSON is the library's drawing with the engine %s", async (engine) => {
  const { stdout } = workspace().limner(['render', 'plant.depict', '--format', 'json', '--engine', engine])
  expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify((await draw(PLANT, { engine })).drawing)))
})

test.each([
  ['plant.svg', [], '<svg '],
  ['PLANT.PNG', [], '\x89PNG'],
  ['plant.pdf', [], '%PDF-'],
  ['plant.json', [], '{"version":1'],
  ['plant', [], '<svg '],
  ['plant.svg', ['--format', 'pdf'], '%PDF-'],
])('-o %s %j writes that format', (name, more, start) => {
  const { limner, bytes } = workspace()
  expect(limner(['render', 'plant.depict', '-o', name, ...more])).toMatchObject({ status: 0, stdout: '', stderr: '' })
  expect(bytes(name).toString('latin1', 0, start.length)).toBe(start)
})

test('a PNG can be piped, at any scale', async () => {
  const { bytes } = workspace().limner(['render', 'plant.depict', '--format', 'png', '--scale', '3'])
  expect(bytes.readUInt32BE(16)).toBe(Math.round(3 * (await draw(PLANT)).drawing.width))
})

test('--highlight marks what the query names', () => {
  const { limner } = workspace()
  const { stdout } = limner(['render', 'plant.depict', '--highlight', 'crew pump'])
  expect(highlighted(stdout, 'matched').sort()).toEqual(['crew', 'crew&gt;pump', 'pump', 'pump&gt;crew'])
  const { highlight } = JSON.parse(limner(['render', 'plant.depict', '--highlight', 'tank', '--format', 'json']).stdout)
  expect(highlight).toEqual({ matched: ['tank'], related: expect.arrayContaining(['pump']) })
})

test('a highlight that finds nothing is noted, and the picture still drawn', () => {
  const { status, stdout, stderr } = workspace().limner(['render', 'plant.depict', '--highlight', 'zebra'])
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'plant.depict: note: The query finds nothing.\n' })
  expect(stdout).toContain('data-id="pump"')
})

test('--theme and --title reach the picture', async () => {
  const { stdout } = workspace().limner(['render', 'plant.depict', '--theme', 'dark', '--title', 'A & B'])
  expect(stdout).toBe(toSvg((await draw(PLANT)).drawing, { theme: 'dark', title: 'A & B' }))
})

test('--verbose prints the summaries alone, even while a highlight needs the whole log', () => {
  const { limner } = workspace()
  const untimed = (text: string) => text.replace(/ms=[\d.]+/g, '')
  const summaries = untimed(limner(['log', 'plant.depict', '--level', 'info']).stdout)
  expect(untimed(limner(['render', 'plant.depict', '-v']).stderr)).toBe(summaries)
  const both = limner(['render', 'plant.depict', '-v', '--highlight', 'type:SolvedLocs 1v'])
  expect(untimed(both.stderr)).toBe(summaries)
  expect(highlighted(both.stdout, 'matched')).toContain('pump')
})

test('a character that no font has is a warning', () => {
  const { status, stderr } = workspace().limner(['render', '-', '-o', 'x.png'], { input: 'a \u{10fffd}' })
  expect(stderr).toMatch(/^<stdin>: warning: no font .*U\+10FFFD/i)
  expect(status).toBe(0)
})

test('with an error, the other statements are still drawn', () => {
  const { status, stdout, stderr } = workspace().limner(['render', '-'], { input: `${PLANT}a b: x : y : z` })
  expect(stderr).toMatch(/^<stdin>:3:\d+: error: /)
  expect(stdout).toContain('data-id="tank"')
  expect(status).toBe(1)
})

test('where nothing can be drawn, the last picture is kept', () => {
  const { limner, read } = workspace({ 'graph.puml': '@startuml\na -> b', 'out.svg': 'good' })
  expect(limner(['render', 'graph.puml', '-o', 'out.svg']).status).toBe(1)
  expect(read('out.svg')).toBe('good')
})

test('an empty description is an empty picture, with a note', () => {
  const { status, stdout, stderr } = workspace().limner(['render', '-', '--format', 'json'], { input: '' })
  expect({ status, boxes: JSON.parse(stdout).boxes }).toEqual({ status: 0, boxes: [] })
  expect(stderr).toBe('<stdin>: note: The description has no boxes, so the picture is empty.\n')
})

test.each([
  ['d.json', 'a drawing in JSON'],
  ['d.svg', 'a picture in SVG'],
])('%s, given back, gets one message', (name, what) => {
  const { limner } = workspace()
  limner(['render', 'plant.depict', '-o', name])
  const stderr = expect.stringMatching(new RegExp(`^${name}:1:1: error: This is ${what}.*\n$`))
  expect(limner(['render', name])).toMatchObject({ status: 1, stdout: '', stderr })
})

test('--lines overrules the file, and ELK says that it cannot obey', async () => {
  const text = 'digraph { splines=ortho; a -> b -> c; a -> c }'
  const { limner } = workspace({ 'a.dot': text })
  const { stdout } = limner(['render', 'a.dot', '--lines', 'curved'])
  expect(stdout).toBe(toSvg((await draw(text, { lines: 'curved' })).drawing))
  expect(stdout).not.toBe(limner(['render', 'a.dot']).stdout)
  expect(limner(['log', 'a.dot', '--lines', 'straight']).stdout).toContain('straight, as was asked for')
  expect(limner(['check', 'a.dot', '--lines', 'curved', '--engine', 'elk']).stderr).toContain('--lines has no effect')
})
