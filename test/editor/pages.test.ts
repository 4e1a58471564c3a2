import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { draw } from '../../src-shared/index.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { holdsDiagrams } from '../../src-shared/notations/fence.ts'
import { readPage } from '../../src-shared/notations/markdown.ts'
import { diagramNear, editsOfPage } from '../../src-shared/notations/page-diagram.ts'

const diagramsOf = (page: string) => readPage(page).diagrams
const bodyOf = ({ text }) => text.trim().replace(/ *\n */g, '\n')
const BODY = 'graph TD\n\n    a --> b'
const indented = (margin: string, text: string) => text.replace(/^/gm, margin)

const SPELLINGS = {
  'a fence': `\`\`\`mermaid\n${BODY}\n\`\`\``,
  mmd: `~~~ MMD title="x"\n${BODY}\n~~~`,
  'Azure DevOps': `::: mermaid\n${BODY}\n:::`,
  'colons with no space': `:::mermaid\n${BODY}\n:::`,
  "MyST's colons": `::::{note}\n:::{mermaid}\n:align: center\n${BODY}\n:::\n::::`,
  "Pandoc's colons": `:::: {.mermaid}\n${BODY}\n::::`,
  "MyST's options": `\`\`\`{mermaid}\n:caption: A flow\n:zoom:\n\n${BODY}\n\`\`\``,
  pre: `<pre class="mermaid">\n${BODY}\n</pre>`,
  'pre with code': `<pre class="mermaid"><code>${BODY}</code></pre>`,
  div: `<center><DIV id=x class='wide mermaid'>\n${BODY}\n</DIV></center>`,
  admonition: `!!! note "Flow"\n\n${indented('    ', `\`\`\`mermaid\n${BODY}\n\`\`\``)}`,
  'a tab in an admonition': `???+ tip\n    === "One"\n${indented('        ', `\`\`\`mermaid\n${BODY}\n\`\`\``)}`,
  'a fence in a div': `<div class="mermaid">\n\n\`\`\`mermaid\n${BODY}\n\`\`\`\n\n</div>`,
}

describe.each(['', '> ', '>  > '])('after %j', (margin) => {
  test.each(Object.entries(SPELLINGS))("%s is found, with the page's lines, columns and offsets", async (_, block) => {
    const page = `# A *title*\n\nProse.\n\n${indented(margin, block)}\n\nMore prose.\n`
    const [diagram, ...others] = diagramsOf(page)
    expect([diagram.notation, diagram.heading, bodyOf(diagram), others]).toEqual([
      'mermaid',
      'A title',
      'graph TD\n\na --> b',
      [],
    ])
    const at = diagram.text.indexOf('a --> b')
    expect(at + diagram.shift).toBe(page.indexOf('a --> b'))
    const placeOf = (before: string) => [before.split('\n').length, before.length - before.lastIndexOf('\n')]
    expect(placeOf(diagram.text.slice(0, at))).toEqual(placeOf(page.slice(0, at + diagram.shift)))
  })
})

test.each([
  '````md\n```dot\na\n```\n:::mermaid\n<div class="mermaid">\n````',
  'Like this:\n\n    ```mermaid\n    graph TD\n    ```\n\n    <pre class="mermaid">',
  '<!--\n<div class="mermaid">\ngraph TD\n</div>\n:::mermaid\n-->',
  'Write `<div class="mermaid">` or `:::mermaid`.',
  '<div class="mermaid-tools">a</div>\n\n<div class="mermaid"><svg></svg></div>',
  '::: graphviz.Digraph\n\n:::note\na\n:::\n```js\na\n```',
])('%j has no diagram', (page) => expect(diagramsOf(page)).toEqual([]))

test('diagrams come in the order of the page, and the nearest to a cursor is chosen', () => {
  const page =
    'Top\n\n:::dot\ndigraph {}\n:::\nafter, and before\n- ```depict\n  a\n  ```\n\n```mermaid\npie\n```\n```mermaid'
  const diagrams = diagramsOf(page)
  expect(diagrams.map(({ notation, line, undrawnKind }) => [notation, line, undrawnKind])).toEqual([
    ['dot', 3, undefined],
    ['depict', 7, undefined],
    ['mermaid', 11, 'a pie chart'],
    ['mermaid', 14, undefined],
  ])
  expect(['Top', 'after', 'before', 'pie'].map((word) => diagramNear(diagrams, page.indexOf(word)))).toEqual([
    0, 0, 1, 2,
  ])
})

test("HTML's escapes and elements are read as Mermaid reads them", async () => {
  const body = 'graph TD\na[&quot;R&amp;D&lt;br&gt;lab&quot;] &lt;--&gt;|go| b["<div>B</div>"]'
  const { drawing, diagnostics } = await draw(diagramsOf(`<div class="mermaid">${body}</div>`)[0].text, {
    notation: 'mermaid',
  })
  expect([drawing.boxes.map(({ label }) => label), diagnostics]).toEqual([['R&D\nlab', 'B'], []])
})

test("MyST's options between dashes are no part of DOT", () => {
  expect(bodyOf(diagramsOf('```{graphviz}\n---\nalign: center\n---\ndigraph {}\n```')[0])).toBe('digraph {}')
})

test('what is nested too deep is passed over, and the page goes on', () => {
  const page = `${'- '.repeat(40_000)}\`\`\`dot\n\n\`\`\`depict\na\n\`\`\``
  expect(diagramsOf(page).map(({ line }) => line)).toEqual([3])
  expect(readPage(page).tree.toString().split('ListItem').length).toBeLessThan(100)
})

test.each([
  ['Prose\n```mermaid\ngraph TD\n```', true],
  ['```dot\na\n```\n```dot\nb\n```', true],
  ['```mermaid\ngraph TD\n```\n', false],
  ['graph TD\n  a:::dot --> b', false],
])('whether %j holds diagrams: %s', (text, holds) => expect(holdsDiagrams(text)).toBe(holds))

describe('an edit of a diagram', () => {
  function edited(page: string, old: string, insert: string) {
    const [diagram] = diagramsOf(page)
    const from = diagram.text.lastIndexOf(old)
    return applyEdits(page, editsOfPage(page, diagram, [{ from, to: from + old.length, insert }]))
  }

  test.each([
    ['> ```depict\n> a\n> ```', 'a', 'a\nb [\n    c\n  ]', '> ```depict\n> a\n> b [\n>   c\n> ]\n> ```'],
    ['1. ```depict\n   a\n   ```', 'a', 'a\nb', '1. ```depict\n   a\n   b\n   ```'],
    ['> ```depict\n> a\n> b\n> ```', '  a\n', '', '> ```depict\n> b\n> ```'],
    ['> ```depict\n> a\n> b\n> ```', '\n  a', '', '> ```depict\n> b\n> ```'],
    ['> ```depict\n> a\n> ```', '  a', '    a', '> ```depict\n>   a\n> ```'],
    ['<pre class=mermaid>\na --&gt; b\n</pre>', 'a', 'c', '<pre class=mermaid>\nc --&gt; b\n</pre>'],
  ])('keeps the margin of %j, when %j becomes %j', (page, old, insert, expected) => {
    expect(edited(page, old, insert)).toBe(expected)
  })

  test('reads back as it was made, and leaves the rest of the page alone', () => {
    const margins = fc.constantFrom('', '  ', '> ', '> > ')
    const offsets = fc.uniqueArray(fc.nat(40), { minLength: 4, maxLength: 4 })
    const inserts = fc.constantFrom('', 'x', '\n', '\ny', 'z\n', '\n      w\n')
    const wordsOf = (text: string) =>
      text
        .trim()
        .split(/\s*\n\s*/)
        .map((line) => line.replace(/ +/g, ' '))
    fc.assert(
      fc.property(margins, offsets, inserts, inserts, (margin, places, ...texts) => {
        const [head, tail] = [`Above\n\n${margin}\`\`\`depict`, `\n${margin}\`\`\`\n\nBelow`]
        const page = `${head}\n${indented(margin, 'one two\n\n  three\nfour')}${tail}`
        const [diagram] = diagramsOf(page)
        const sorted = places
          .sort((a, b) => a - b)
          .map((at) => Math.min(diagram.from - diagram.shift + at, diagram.text.length))
        const edits = texts.map((insert, at) => ({ from: sorted[2 * at], to: sorted[2 * at + 1], insert }))
        const result = applyEdits(page, editsOfPage(page, diagram, edits))
        expect([result.startsWith(`${head}\n`), result.endsWith(tail)]).toEqual([true, true])
        expect(diagramsOf(result).map(({ text }) => wordsOf(text))).toEqual([wordsOf(applyEdits(diagram.text, edits))])
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})
