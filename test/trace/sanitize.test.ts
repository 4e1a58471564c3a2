import { expect, test } from 'vitest'
import { sanitizeSvg } from '../../src-shared/trace/sanitize.ts'

const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`

test('what only draws is unchanged', () => {
  const picture = svg(
    '<defs><marker id="tip" refX="1"><path d="M0 0L1-1z"/></marker></defs>' +
      '<g data-id="url(a)&gt;&quot;b" style="fill: var(--ink, #000);" transform="translate(1,2)">' +
      '<line x1="0" marker-end="url(#tip)"/><text font-family="\'Inter\', sans-serif">a &amp; 冷却 👍</text></g>',
  )
  expect(sanitizeSvg(picture)).toBe(picture)
})

test.each([
  ['<script>alert(1)</script><g/>', '<g/>'],
  ['<SCRIPT>alert(1)</SCRIPT>', ''],
  ['<style>@import "x.css"</style>', ''],
  ['<foreignObject><text>hi</text></foreignObject>', ''],
  ['<image href="x.png"/><use href="#a"/><set attributeName="onload"/>', ''],
  ['<a href="javascript:alert(1)"><rect/></a>', ''],
  ['<rect onload="alert(1)" id="app" href="x" xmlns="http://www.w3.org/1999/xhtml"/>', '<rect/>'],
  ['<rect fill="url(x.svg#a)" stroke="u\\72l(x)" color="&#117;rl(x)" filter="url(#a)"/>', '<rect/>'],
  ['<rect fill="var(--a, url(x))" style="position:fixed"/><g style="fill:url(x)"/>', '<rect/><g/>'],
  [`<g data-id='"onload="alert(1)'/>`, '<g data-id="&quot;onload=&quot;alert(1)"/>'],
  ['<text>&xxe; ]]>\0</text>', '<text>&amp;xxe; ]]&gt;</text>'],
  ['<title><rect/>a</title><!-- b -->', '<title>a</title>'],
  ['<g><g></svg>', '<g><g></g></g>'],
])('%s', (content, safe) => expect(sanitizeSvg(svg(content))).toBe(svg(safe)))

test('nothing outside the root is kept', () => {
  expect(sanitizeSvg(`<?xml-stylesheet href="x"?><!DOCTYPE svg>${svg('')}<img src="x">`)).toBe(svg(''))
  expect(sanitizeSvg('<img src="x">')).toBe('<svg xmlns="http://www.w3.org/2000/svg"/>')
})
