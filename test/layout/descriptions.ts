// Random descriptions, one statement to a line, with nesting, cycles, both axes, loops and links to containers.
import fc from 'fast-check'

const LABELS = [
  '',
  ': _',
  ': _',
  ': go',
  ': go stop / alarm',
  ': / level',
  ': a rather long label that must wrap, / ok',
]
const STYLES = ['hidden', 'bold', 'red']

const nameOf = (box: number) => (box % 7 === 6 ? `long-name-of-box-${box}` : box % 11 === 10 ? `_b${box}` : `b${box}`)

export function descriptions({ boxes = 12, links = 20, nested = 8, sideways = true, styled = true } = {}) {
  return fc.integer({ min: 2, max: boxes }).chain((count) => {
    const name = fc.nat(count - 1).map(nameOf)
    const axis = sideways ? fc.constantFrom('', '', '', ' -') : fc.constant('')
    const link = fc.tuple(name, name, axis, fc.constantFrom(...LABELS))
    const holding = fc.tuple(name, name)
    const styling = fc.tuple(name, fc.constantFrom(...STYLES))
    return fc
      .tuple(
        fc.array(holding, { maxLength: nested, size: 'max' }),
        fc.array(link, { maxLength: links, size: 'max' }),
        fc.array(styling, { maxLength: styled ? 2 : 0 }),
      )
      .map(([holdings, links, stylings]) =>
        [
          ...holdings.map(([outer, inner]) => `${outer} [ ${inner} ]`),
          ...links.map(([from, to, axis, labels]) => `${from} ${to}${axis}${labels}`),
          ...stylings.map(([box, style]) => `${box} @ ${style}`),
        ].join('\n'),
      )
  })
}
