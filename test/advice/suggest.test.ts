import { expect, test } from 'vitest'
import { Original, suggestInSteps } from '../../src-shared/advice/index.ts'
import { turnLink } from '../../src-shared/notations/depict/turn.ts'
import { draw, suggest } from '../../src-shared/index.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { expectTrue } from './judge.ts'

const CROSSED = 'a x: _\na y: _\nb x: _\nb y: _\n'

/** Jobs pass from one part of a cluster to another through a queue that stands outside it. */
const EDGES = [1, 2, 3]
  .flatMap((n) => [
    ['api', `in${n}`],
    [`in${n}`, 'queue'],
    ['queue', `out${n}`],
    [`out${n}`, 'db'],
  ])
  .concat([
    ['in1', 'out1'],
    ['in3', 'out3'],
  ])
const MEMBERS = ['api', 'in1', 'in2', 'in3', 'out1', 'out2', 'out3', 'db']
const edges = (arrow: string) => EDGES.map((ends) => ends.join(arrow)).join('\n')

test.each([
  ['depict', `cluster [ ${MEMBERS.join('; ')} ]\n${edges(' -> ')}`],
  ['Mermaid', `flowchart TD\nsubgraph cluster\n${MEMBERS.join('\n')}\nend\n${edges(' --> ')}`],
  ['DOT', `digraph {\nsubgraph cluster { ${MEMBERS.join('; ')} }\n${edges(' -> ')}\n}`],
])('in %s an outsider that the members pass through is offered a place inside', async (_, text) => {
  const [best] = await suggest(text)
  expect(best.says).toMatch(/^Put queue inside cluster: \d+ crossings become 0$/)
  expect(best.changesMeaning).toBe(true)
  await expectTrue(text, best)
})

test('a hint that costs crossings is offered for removal', async () => {
  const text = 'a c: _\nb d: _\na b -\n'
  expect((await suggest(`${text}d c - # hint\n`))[0]).toMatchObject({
    says: 'Remove the hint on line 4: 1 crossing becomes 0',
    text,
  })
})

test('a box is put between the ends of a sideways link', async () => {
  const suggestions = await suggest('d c: _; c e -: _; d b: _; a b: _; a e: _')
  expect(suggestions.map(({ says }) => says)).toContain('Put b between c and e: 1 crossing becomes 0')
})

test('`about` keeps to the crossings of one box, container or arrow', async () => {
  const text = `${CROSSED}p [\n${CROSSED.replace(/\b\w\b(?<!_)/g, (name) => name.toUpperCase())}]\nlone`
  const hintsAbout = async (about: string) =>
    (await suggest(text, { about })).map((each) => each.text.slice(text.length)).join('')
  expect(await hintsAbout('a')).toMatch(/^(\n[a-z] [a-z] # hint)+$/)
  expect(await hintsAbout('a>y')).toMatch(/^(\n[a-z] [a-z] # hint)+$/)
  expect(await hintsAbout('p')).toMatch(/^(\n[A-Z] [A-Z] # hint)+$/)
  expect([await hintsAbout('lone'), await hintsAbout('nobody')]).toEqual(['', ''])
})

test.each(['', 'a b: x', 'a [ "'])('%j has no crossing, and so no suggestion', async (text) => {
  expect(await suggest(text)).toEqual([])
})

test('the search draws one text a step, within its budget, and ends as `suggest` does', async () => {
  const text = [1, 2, 3, 4].flatMap((a) => [1, 2, 3, 4].map((b) => `a${a} b${b}: _`)).join('\n')
  const original = await Original.of(text)
  let [trials, steps, best] = [0, 0, []]
  const attempt = original.try.bind(original)
  original.try = (...edit) => (trials++, attempt(...edit))
  for await (best of suggestInSteps(original)) expect(trials).toBeLessThanOrEqual(++steps)
  expect(trials).toBeLessThanOrEqual(200)
  expect(best).not.toEqual([])
  expect(best).toMatchObject(await suggest(text))
})

test.each([
  ['a b: x y / z @ red', 'b a: z / x y @ red'],
  ['a b: "in / out" I\\/O # why', 'b a: / "in / out" I\\/O # why'],
  ['loop: a b: / set speed, stop', 'loop: b a: set speed, stop'],
  ['a -> b: on/off\na <- b: fault', 'b <- a: on/off\nb -> a: fault'],
  ['a <-> b', 'b <-> a'],
  ['a <-> b: talk @ red', 'b <- a: talk @ red; b -> a @ red'],
  ['a b c: x : y', null],
])('turning the link in %j gives %j', (text, turned) => {
  const edits = turnLink(text, 'a', 'b', 'v')
  expect(edits && applyEdits(text, edits)).toBe(turned)
})

test('no hint turns the edges of a chart back without saying so', async () => {
  const text = `graph LR
    web & mobile & admin --> users & orders
    admin --> reports
    users & orders & reports --> db
    web & mobile --> cache
    orders & users --> mail
    cache --> db`
  const suggestions = await suggest(text)
  expect(suggestions.length).toBeGreaterThan(0)
  for (const { says, text } of suggestions) {
    const { boxes, arrows } = (await draw(text)).drawing
    const placeOf = (id) => boxes.find((box) => box.id === id)
    const backward = arrows.filter(({ from, to }) => placeOf(to).x + placeOf(to).width <= placeOf(from).x)
    expect(backward.length, says).toBeLessThanOrEqual(says.includes('turning') ? 1 : 0)
  }
})
