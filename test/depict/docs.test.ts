import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { illustrations } from '../../scripts/illustrations.ts'
import { draw, search, toSvg } from '../../src-shared/index.ts'
import { SHAPES } from '../../src-shared/drawing.ts'
import { applyEdits } from '../../src-shared/notations/edits.ts'
import { STYLES } from '../../src-shared/notations/depict/styles.ts'
import { codeIn, tableRows } from '../markdown.ts'

const page = readFileSync('docs/notation.md', 'utf8')

/** What a picture shows, but not where, so that it need not be drawn again for every pixel. */
const contentOf = (svg: string) => svg.match(/data-id="[^"]*"|data-highlight="matched"|[^<>]+(?=<\/text>)/g)?.sort()

test('every description on the page has a picture', () => {
  const pictured = illustrations().filter(({ file }) => file.includes('/notation-'))
  expect(pictured).toHaveLength(page.split('```depict').length - 1)
})

test.each(illustrations())('$file shows its description; else `npm run pictures`', async ({ text, file, query }) => {
  const result = await draw(text)
  expect(result.diagnostics).toEqual([])
  const drawn = toSvg(result.drawing, { highlight: search(result, query) })
  expect(contentOf(readFileSync(file, 'utf8'))).toEqual(contentOf(drawn))
})

test.each(tableRows(page, 'Statement'))('%s draws with no diagnostic', async (statement) => {
  const { drawing, diagnostics } = await draw(codeIn(statement)[0])
  expect(diagnostics).toEqual([])
  expect(drawing.boxes).not.toEqual([])
})

test.each(tableRows(page, 'Typed'))('%s gets one %s', async (typed, severity) => {
  expect((await draw(codeIn(typed)[0])).diagnostics).toMatchObject([{ severity }])
})

test('the page lists every style', () => {
  expect(codeIn(/The styles are [^.]*/.exec(page)![0])).toEqual(STYLES)
})

test('the page lists every shape', () => {
  expect(codeIn(/The shapes are [^.]*/.exec(page)![0])).toEqual(SHAPES)
})

test.each(tableRows(page, 'Slip'))('%s is fixed as %s', async (slip, fixed) => {
  const [{ fix }] = (await draw(codeIn(slip)[0])).diagnostics
  expect(applyEdits(codeIn(slip)[0], fix!.edits)).toBe(codeIn(fixed)[0])
})
