import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

const sources = ['src-shared', 'src-main', 'src-renderer']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.(ts|svelte)$/.test(path))

/** Types count too, as a reader has to follow them. A component may show itself, as a menu does its submenus. */
function importsOf(path: string) {
  const names = readFileSync(path, 'utf8').matchAll(/(?:\bfrom |\bimport\(|^\s*import )'(\.[^']*\.(?:ts|svelte))'/gm)
  return [...names].map(([, name]) => posix.join(posix.dirname(path), name)).filter((other) => other !== path)
}

test('no source file imports itself by way of others', () => {
  const circles = []
  const seen = new Set()
  function visit(path: string, trail: string[]) {
    if (trail.includes(path)) circles.push([...trail.slice(trail.indexOf(path)), path].join(' → '))
    if (seen.has(path)) return
    seen.add(path)
    for (const next of importsOf(path)) visit(next, [...trail, path])
  }
  for (const path of sources) visit(path, [])
  expect(sources.length).toBeGreaterThan(100)
  expect(circles).toEqual([])
})
