// Valid diagrams, made of few names so that their statements bear on each other.
import fc from 'fast-check'

const one = fc.constantFrom
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))
const some = (part: fc.Arbitrary<string>, most: number, between: string) =>
  fc.array(part, { minLength: 1, maxLength: most }).map((all) => all.join(between))
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part)
const space = one('', ' ')

/** Numbers each `§`, so that no two containers have one name. */
const numbered = (text: string) => text.split('§').reduce((sum, part, index) => sum + index + part)

const name = one('A', 'B', 'C', 'D', 'node_1', 'a-b', 'p.q', '42', 'größe', '水', 'ends', 'classy', 'u:v')
const bare = one('go', 'two words', 'a<br>b', 'x & y', '50% of it?', "it's #35;1", 'a/b; c', '<b>bold</b> ü', '1 < 2')
const quoted = one('"f(x) [y] {z}"', '"a | b --> c"', '"`**strong** text`"', '"one\n two"', '"<a href="u">link</a>"')
const text = fc.oneof(bare, quoted)

const BRACKETS = String.raw`[ ] ( ) ([ ]) [[ ]] [( )] (( )) ((( ))) > ] { } {{ }} [/ /] [\ \] [/ \] [\ /]`.match(
  /\S+ \S+/g,
)!
const bracketed = fc.tuple(one(...BRACKETS), text).map(([pair, text]) => pair.replace(' ', () => text))
const data = join(
  '@{ shape: ',
  one('cyl', 'diam', 'hex', 'circle', 'stadium'),
  maybe(one(', label: "a, b"', ', label: x y')),
  ' }',
)
const node = join(name, fc.oneof(one('', '', ':::hot'), join(bracketed, maybe(one(':::hot'))), data))
const group = fc
  .uniqueArray(node, { minLength: 1, maxLength: 2, selector: (node) => node[0] })
  .map((nodes) => nodes.join(' & '))

const whole = one(...'--> --- ---> ----- -.-> -.- -..-> ==> === ====> --o --x <--> o--o x--x <-.-> <==> ~~~'.split(' '))
const halves = fc
  .tuple(one('-- -->', '-- ---', '-- --->', '-. .->', '-. -.->', '== ==>', '<-- -->', '-- --x'), text)
  .map(([pair, text]) => pair.replace(' ', () => ` ${text} `))
const edge = join(
  one(' ', ' ', '\n  '),
  fc.oneof(join(fc.oneof(whole, halves), one(' ', '\n')), join(whole, space, '|', text, '|', space)),
)
const chain = join(group, maybe(some(join(edge, group), 2, '')), one('', ';'))

const { flowBody } = fc.letrec<Record<string, string>>((tie) => ({
  flowBody: some(
    fc.oneof({ maxDepth: 2 }, chain, chain, one('%% A --> Z', 'classDef hot fill:#f96'), tie('subgraph')),
    4,
    '\n',
  ),
  subgraph: join('subgraph S§', one('', '[Its title]', ' ["A (title)"]'), '\n', tie('flowBody'), '\nend'),
}))

export const flowcharts = join(
  one('graph', 'flowchart'),
  one('', ' TB', ' TD;', ' LR', ' RL', ' BT'),
  '\n',
  flowBody,
  '\n',
).map(numbered)

const state = one('Idle', 'Busy', 'Done', 's_1', 'größe', 'a.b', 'notes', 'stately')
const words = one('go', 'two words', 'a<br>b', 'x [y] / f(z)', 'at 10:30', '**strong**', 'n < 0', 'a --> b')
const end = fc.oneof(state, state, one('[*]'))
const stateLine = fc.oneof(
  join(end, space, '-->', space, end, maybe(join(space, ': ', words))),
  join(end, ' --> ', end, ' %% why'),
  join(state, maybe(one(':::hot'))),
  join(state, ' : ', words),
  join('state "', words, '" as ', state),
  join('state K§ ', one('<<choice>>', '<<fork>>', '<<join>>')),
  join('note ', one('left', 'right'), ' of ', state, one(' : a note', '\n  two\n  lines\nend note')),
)

const { stateBody } = fc.letrec<Record<string, string>>((tie) => ({
  stateBody: some(fc.oneof({ maxDepth: 2 }, stateLine, stateLine, tie('composite')), 4, '\n'),
  composite: join('state ', one('', '"Its title" as '), 'S§ {\n', some(tie('stateBody'), 2, '\n--\n'), '\n}'),
}))

export const stateDiagrams = join(
  one('stateDiagram', 'stateDiagram-v2'),
  one('\n', '\ndirection LR\n'),
  stateBody,
  '\n',
).map(numbered)
