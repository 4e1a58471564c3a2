// Traces of what the engines draw.
import { describe, expect, test } from 'vitest'
import { draw, explain, search } from '../../src-shared/index.ts'
import { indexLog } from '../../src-shared/inspect/index.ts'
import { readCbor } from '../../src-shared/trace/cbor.ts'
import { readTrace, writeTrace } from '../../src-shared/trace/index.ts'
import { EXAMPLES } from '../examples.ts'

const AWKWARD = { name: 'awkward names', text: '"<b>&amp;\\"]]>" __proto__: "</svg><script>" / \'水\'\na a: 🚚' }
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value))

describe.each(['limner', 'elk'] as const)('with the engine %s', (engine) => {
  test.each([...EXAMPLES, AWKWARD])('$name comes back whole, pictures too, and answers alike', async ({ text }) => {
    const trace = { text, ...(await draw(text, { engine })) }
    const [json, cbor] = [writeTrace(trace, 'json'), writeTrace(trace, 'cbor')]
    expect(cbor.length).toBeLessThan(json.length / 2)
    const { id } = trace.drawing.boxes[1]
    for (const opened of [readTrace(json), readTrace(cbor)]) {
      expect(asJson(opened)).toEqual(asJson(trace))
      expect(asJson(search(opened, `${id}; 1v`))).toEqual(asJson(search(trace, `${id}; 1v`)))
      expect(asJson(explain(opened, id))).toEqual(asJson(explain(trace, id)))
    }
  })
})

test('a folded container and the looks of a cell come back too', async () => {
  const table = '<table><tr><td bgcolor="red"><b>x</b></td><td>y</td></tr></table>'
  const text = `digraph { subgraph cluster { a b } a -> t; t [label=<${table}>] }`
  const trace = { text, ...(await draw(text, { fold: ['cluster'] })) }
  expect(readTrace(writeTrace(trace, 'cbor')).drawing).toEqual(trace.drawing)
})

describe('a trace at its most detailed', async () => {
  const text = 'crew pump: start\ncrew valve: open\nvalve pump -'
  const trace = { text, ...(await draw(text, { log: 'trace' })) }

  test('holds the pictures of the stages, with ids to highlight', () => {
    const pictures = indexLog(readTrace(writeTrace(trace, 'cbor'))).records.filter(({ kind }) => kind === 'svg')
    expect(pictures.length).toBeGreaterThanOrEqual(4)
    for (const { val } of pictures) expect(val).toContain('data-id="pump"')
  })

  test('has a location as text in JSON, and as two integers in CBOR', () => {
    const entry = (key: unknown, value: unknown) =>
      expect.objectContaining({ val: '1v, 0h -> 1v, 1s', fields: expect.objectContaining({ key, value }) })
    const lines = Buffer.from(writeTrace(trace, 'json')).toString().trimEnd().split('\n')
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(entry('1v, 0h', '1v, 1s'))
    expect([...readCbor(writeTrace(trace, 'cbor'))]).toContainEqual(entry([1, 0], [1, 1]))
  })
})

test('the colours of parallel lines come back too', async () => {
  const text = 'digraph { a -> b [color="red:blue"] }'
  const { drawing } = readTrace(writeTrace({ text, ...(await draw(text)) }, 'json'))
  expect(drawing.arrows[0].colours.strands).toEqual(['#ff0000', '#0000ff'])
})
