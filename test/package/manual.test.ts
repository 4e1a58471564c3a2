import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { tableRows } from '../markdown.ts'

const PAGES = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))

const read = (path: string) => readFileSync(path, 'utf8')
const headingsOf = (path: string) => Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, heading]) => heading)
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

test('the README lists every page under its heading', () => {
  const listed = tableRows(read('README.md'), 'Page').map(([link]) => link)
  expect(listed.toSorted()).toEqual(PAGES.map((path) => `[${headingsOf(path)[0]}](${path})`).toSorted())
})

test.each(['README.md', ...PAGES])('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page
    return !existsSync(target) || (anchor && !headingsOf(target).map(anchorOf).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
