// Well-formed DOT that leans on scopes: defaults, clusters opened twice, sets as ends, and repeated edges.
import fc from 'fast-check'

const name = fc.constantFrom(
  'a',
  'b',
  'c',
  'D',
  '"a"',
  '"e f"',
  '7',
  '-1.5',
  'é',
  '"g" + "h"',
  'constructor',
  '<<b>i</b>>',
)
const list = (...attributes: string[]) =>
  fc.array(fc.constantFrom(...attributes), { maxLength: 2 }).map((chosen) => `[${chosen.join(', ')}]`)

const ofNode = list(
  ...['x', '"x\\ny"', '"\\N of \\G\\l"', '"&alpha; \\"q\\""', '""', '<p<br/><b>q</b>>', '"p|{q|<f> r}"'].map(
    (text) => `label=${text}`,
  ),
  'label=<<table><tr><td>p</td><td>\\N</td></tr><tr><td>r &amp; s</td></tr></table>>',
  'shape=box',
  'shape=diamond',
  'shape=record',
  'xlabel=out',
)
const ofEdge = list(
  ...['label=yes', 'label="\\T to \\H"', 'headlabel=h', 'style=dashed', 'style=solid'],
  ...['dir=back', 'dir=both', 'dir=none', 'arrowhead=none', 'arrowtail=odot'],
)

function graph(keyword: string, sign: string) {
  const joined = (parts: fc.Arbitrary<string>, between: string, minLength: number, maxLength: number) =>
    fc.array(parts, { minLength, maxLength }).map((all) => all.join(between))
  const words = (...parts: (string | fc.Arbitrary<string>)[]) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(' '))
  const body = (depth: number): fc.Arbitrary<string> => {
    const nodes = joined(name, ', ', 1, 2)
    const end = fc.oneof(name, name, nodes, words('{', joined(name, ' ', 0, 2), '}'))
    const flat = [
      words(nodes, ofNode),
      words(joined(end, ` ${sign} `, 2, 3), ofEdge),
      fc.oneof(words('node', ofNode), words('edge', ofEdge), fc.constantFrom('label=title', 'label="in \\G"')),
    ]
    const header = fc.constantFrom(`subgraph cluster_p${depth}`, `subgraph cluster_q${depth}`, 'subgraph plain', '')
    const statement = fc.oneof(...flat, ...(depth < 2 ? [words(header, '{', body(depth + 1), '}')] : []))
    return joined(
      words(statement, fc.constantFrom(';', '\n', '; // note\n', '/* note */')),
      ' ',
      1,
      depth === 0 ? 7 : 3,
    )
  }
  return words(fc.constantFrom('', '', 'strict'), keyword, 'G {', body(0), '}')
}

export const wellFormed = fc.oneof(graph('digraph', '->'), graph('graph', '--'))
