import { expect, test } from 'vitest'
import { draw, search } from '../../src-shared/index.ts'
import { complete, indexLog, queryFor } from '../../src-shared/inspect/index.ts'

const plane = await draw(`flight crew -> brake unit: arm the brakes
flight crew -> door unit: lock
brake unit -> brake pad: press
brake unit -> brake unit monitor: report
ground crew -> door unit: open
door unit -> pump controller: start`)

const chart = await draw(`graph TD
A[Reserve items] -->|in stock| B[Pack<br>items]
A -->|again| B
A --> C["Step 2: is x = 5?"]
B --> D[Check]
C --> E[Check]`)

test.each([
  ['brake unit', ['brake unit']],
  ['Brake   UNIT', ['brake unit']],
  ['brake unit monitor', ['brake unit monitor']],
  ['flight cr', ['flight crew']],
  ['door un; ground cr', ['door unit', 'ground crew']],
  ['arm the brakes', ['flight crew>brake unit']],
  ['flight crew brake unit', ['flight crew', 'brake unit', 'flight crew>brake unit']],
  ['door unit stage:rank', ['door unit']],
  ['crew -ground crew', ['flight crew']],
  ['flight crew>door unit', ['flight crew>door unit']],
  ['flight crew -> door unit', ['flight crew>door unit']],
  ['flight crew->door unit', ['flight crew>door unit']],
  ['flight crew ->', ['flight crew>brake unit', 'flight crew>door unit']],
  ['"door" "pad"', ['door unit', 'brake pad']],
])('%s matches %j', (query, ids) => {
  const { matched, error } = search(plane, query)
  expect(error).toBeUndefined()
  expect(matched.toSorted()).toEqual(ids.toSorted())
})

test('a name finds the same records with quotes and without', () => {
  expect(search(plane, 'brake unit')).toEqual(search(plane, '"brake unit"'))
  expect(search(plane, 'brake unit').records).not.toEqual([])
})

test.each([
  ['reserve items', ['A']],
  ['pack items', ['B']],
  ['"Pack\\nitems"', ['B']],
  ['Step 2: is x = 5?', ['C']],
  ['step 2: is x =', ['C']],
  ['A --> B', ['A>B', 'A>B~2']],
  ['A->C', ['A>C']],
  ['“Pack items” → “Check”', ['B>D']],
])('in a chart, %s matches %j', (query, ids) => {
  const { matched, records } = search(chart, query)
  expect(matched).toEqual(ids)
  expect(records).not.toEqual([])
})

test('slips in a name are mended in place', () => {
  expect(search(chart, 'reserv itms').suggestion).toBe('Reserve items')
  expect(search(plane, 'flight crew door unti').suggestion).toBe('flight crew door unit')
})

test.each([
  ['pump cont|', 'pump controller'],
  ['pump |', 'pump controller'],
  ['gro|', 'ground crew'],
  ['flight crew door u|', 'flight crew door unit'],
  ['crew -ground c|', 'crew -ground crew'],
  ['brake p|ad; lock', 'brake pad; lock'],
  ['do|or unit stage:rank', 'door unit stage:rank'],
  ['door unit stage:ra|', 'door unit stage:rank'],
])('%s is completed to %s', (typed, completed) => {
  const query = typed.replace('|', '')
  const { from, to, options } = complete(indexLog(plane), query, typed.indexOf('|'))
  expect(query.slice(0, from) + options[0].insert + query.slice(to)).toBe(completed)
})

test('a text with a colon is completed as a name', async () => {
  const index = indexLog(await draw('graph TD\nA["Step: load van"]'))
  expect(complete(index, 'step: lo')).toMatchObject({ from: 0, options: [{ insert: 'Step: load van' }] })
})

test('the query for an element is what the diagram shows of it, where that matches nothing else', () => {
  const queries = ['A', 'B', 'D', 'B>D', 'A>B~2'].map((id) => queryFor(chart.drawing, id))
  expect(queries).toEqual(['Reserve items', 'Pack items', 'D', 'Pack items → Check', 'again'])
  for (const result of [plane, chart])
    for (const { id } of [...result.drawing.boxes, ...result.drawing.arrows])
      expect(search(result, queryFor(result.drawing, id)).matched).toEqual([id])
})
