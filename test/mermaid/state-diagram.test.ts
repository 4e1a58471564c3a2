import { expect, test } from 'vitest'
import { states } from './read.ts'

test('each level has one start and one end, whose ids give way to names', () => {
  const { arrowIds, box } = states('[*] --> start\n[*] --> S\nstate S {\n[*] --> a\na --> [*]\n}\nS --> [*]')
  expect(arrowIds).toEqual(['start~2>start', 'start~2>S', 'S.start>a', 'a>S.end', 'S>end'])
  expect(box['S.start']).toMatchObject({ shape: 'start', label: '', parent: 'S' })
  expect([box.end.shape, box.start.shape]).toEqual(['end', 'rounded'])
})

test('a transition takes the rest of its line as its text', () => {
  const { arrows, diagnostics } = states('a-->b:**go** [x > 1] / f(y) at 10:30<br>now #59;')
  expect([arrows[0].text, diagnostics]).toEqual(['go [x > 1] / f(y) at 10:30\nnow ;', []])
})

test('the first text of a state heads the others', () => {
  const { box } = states('state "Long name" as a\nb : Heading\nb : entry / x\nb : exit / y')
  expect([box.a.label, box.a.fields]).toEqual(['Long name', undefined])
  expect(box.b.fields).toEqual({ axis: 'v', fields: [{ text: 'Heading' }, { text: 'entry / x\nexit / y' }] })
})

test('choices, forks and joins show no text', () => {
  const { boxes } = states('state c <<choice>>\nstate f <<fork>>\nstate j [[join]]\nc --> f')
  expect(boxes.map(({ shape, label }) => shape + label)).toEqual(['diamond', 'bar', 'bar'])
})

test('a choice declared after its first use keeps its name', () => {
  expect(states('a --> c\nstate c <<choice>>').box.c).toMatchObject({ shape: 'diamond', label: 'c' })
})

test('the last composite state to mention a state holds it', () => {
  const { parents, box } = states('state "Title" as P {\na --> b\nstate Q\n{\nb --> P\n}\n}\nb --> c')
  expect(parents).toEqual({ P: null, a: 'P', Q: 'P', b: 'Q', c: null })
  expect(box.P.label).toBe('Title')
})

test('concurrent regions are dashed containers with no text', () => {
  const { parents, box } = states('state S {\n[*] --> a\n--\ndirection LR\n[*] --> b\n}')
  expect(parents).toMatchObject({ a: 'S.region1', b: 'S.region2', 'S.region2.start': 'S.region2', 'S.region2': 'S' })
  expect(box['S.region2']).toMatchObject({ label: '', styles: ['dashed'], direction: 'right' })
})

test('a direction is that of the level where it stands', () => {
  const { model, box } = states('direction LR\nstate S {\ndirection BT\na --> b\n}')
  expect([model.chart?.direction, box.S.direction]).toEqual(['right', 'up'])
})

test('a note stands beside its state', () => {
  const { box, arrows, model } = states(
    'note left of a : one\nstate S {\na\n}\nnote right of a\n  two\n  lines\nend note',
  )
  expect(box['a.note']).toMatchObject({ shape: 'note', label: 'one', parent: 'S' })
  expect(box['a.note~2'].label).toBe('two\nlines')
  expect(arrows).toMatchObject(Array(2).fill({ head: 'none', styles: ['dotted'], span: 0 }))
  expect(model.orders.map(({ before, after, axis }) => [model.boxes[before].id, model.boxes[after].id, axis])).toEqual([
    ['a.note', 'a', 'h'],
    ['a', 'a.note~2', 'h'],
  ])
})

test('classes and styles colour states', () => {
  const { box } = states('classDef hot fill:red\n[*] --> a:::hot : go\nb\nc\nclass b hot\nstyle c color:blue')
  expect([box.a, box.b, box.c].map(({ colours }) => colours)).toEqual([
    { fill: '#ff0000' },
    { fill: '#ff0000' },
    { text: '#0000ff' },
  ])
})

test('what is not drawn makes no state', () => {
  const { boxes, diagnostics } = states('hide empty description\naccTitle: t\naccDescr {\nd\n}\n# c\nstate x\na %% b')
  expect([boxes.map(({ id }) => id), diagnostics]).toEqual([['a'], []])
})

test('stars that are no emphasis stay in the text', () => {
  const lines = ['cache active*,', 'rules stored**,', 'fetched**', '*only with RPC', 'see above*']
  const { box, arrows } = states(
    `a --> b: 2*x + 3*y\na --> b: кэш*, план*\na --> b: 很**重要**的 ***very** much*\nnote left of a\n${lines.join('\n')}\n**bold**\nend note`,
  )
  expect(arrows.slice(0, 3).map(({ text }) => text)).toEqual(['2*x + 3*y', 'кэш*, план*', '很重要的 very much'])
  expect(box['a.note'].label.split('\n')).toEqual([...lines, 'bold'])
})

test('keywords may be in any case, and alone on a line are names', () => {
  const { model, box, diagnostics } = states(
    'ClassDef hot fill:#f96\nDIRECTION lr\nAccTitle: x\na --> Style\nClass a hot\nSTYLE Style fill:red\nClick',
  )
  expect([Object.keys(box), model.chart?.direction, diagnostics]).toEqual([['a', 'Style', 'Click'], 'right', []])
  expect([box.a.colours, box.Style.colours]).toEqual([{ fill: '#ff9966' }, { fill: '#ff0000' }])
})
