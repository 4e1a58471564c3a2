// What holds each box in its row.
import type { Logger } from '../../log/index.ts'
import { NONE } from '../../model/model.ts'
import { RowSupport, type SupportFields } from '../../records/index.ts'
import { rowName, type Row } from '../indices.ts'
import { boxNames } from '../names.ts'
import type { Component } from '../components/component.ts'
import { turnedField, type Words, wordsFor } from '../words.ts'
import { CHARGED } from './constraints.ts'
import type { Cause } from './row-system.ts'
import type { Rows } from './rows.ts'
import { edgesOf, pullOn, supportsOf } from './supports.ts'

/** How a constraint reads for the box that it pushes down, and for the box that is drawn down against it. */
function wordingOf(words: Words, isAlone: boolean): Record<Cause['kind'], { pushes: string; draws: string }> {
  const { above, below, bottom, down, firstRow, row } = words
  const either = (template: string): { pushes: string; draws: string } => ({ pushes: template, draws: template })
  return {
    page: either(`{box} is in the ${firstRow}${isAlone ? '' : ' of its group'}, as nothing has to be ${above} it`),
    holds: { pushes: '{box} is inside {other}', draws: '{box} starts where {other}, inside it, does' },
    within: { pushes: `{box} reaches ${down} to hold {other}`, draws: `{box} is at the ${bottom} of {other}` },
    height: either(`{box} needs only one ${row}`),
    'inner arrow': {
      pushes: '{box} leaves room for the arrow between {upper} and {lower}',
      draws: '{box} keeps the arrow between {upper} and {lower} short',
    },
    rank: {
      pushes: `{box} is ranked no further ${words.up} than {other}`,
      draws: `{box} is ranked no further ${down} than {other}`,
    },
    stated: { pushes: `{box} is ${below} {other}`, draws: `{box} is ${above} {other}, and stays close to it` },
    reversed: {
      pushes: `{box} is ${below} {other}, since the arrow between them runs against the flow`,
      draws: `{box} stays close to {other}, though the arrow between them runs against the flow`,
    },
    extended: {
      pushes: `{box} is ${below} {other}, since {lower} is ${below} {upper}`,
      draws: `{box} is just ${above} {other}, since {upper} is ${above} {lower}`,
    },
    level: either(`{box} shares a ${row} with {other}`),
    wrapped: {
      pushes: `{box} is set ${below} {other}, as side by side its ${row} of containers would be too ${words.wide} for the screen`,
      draws: `{box} is set ${above} {other}, as side by side its ${row} of containers would be too ${words.wide} for the screen`,
    },
    stacked: {
      pushes: `{box} is stacked ${below} {other}, since both are joined to one side of {shared}`,
      draws: `{box} is stacked ${above} {other}, since both are joined to one side of {shared}`,
    },
  }
}

/** `isAlone` says whether the component is the whole picture. */
export function reportSupports(log: Logger, component: Component, rows: Rows, isAlone: boolean): void {
  const { model, optimum } = rows
  const { system, causes } = rows.constraints
  const edges = edgesOf(rows)
  const supports = supportsOf(optimum)
  const wording = wordingOf(wordsFor(component.isTurned), isAlone)
  const idOf = (box: number): string => model.boxes[box].id
  const otherEnd = (c: number, variable: number): number => system.tail[c] + system.head[c] - variable

  supports.forEach((c, variable) => {
    if (variable === optimum.origin || component.bins.has(variable)) return
    const { box, edge } = edges[variable]
    const row = optimum.value[variable] as Row
    const { upper, lower, shared, line } = causes[c]
    // A bin has no name of its own. It joins its container's two edges, as the container's height does.
    const held = otherEnd(c, variable)
    const isByBin = component.bins.has(held)
    const other = edges[isByBin ? otherEnd(supports[held], held) : held]
    const cause = isByBin ? 'height' : causes[c].kind
    const isPushed = system.head[c] === variable

    let template = wording[cause][isPushed ? 'pushes' : 'draws']
    const fields: Mutable<SupportFields> = {
      box: idOf(box),
      edge,
      row,
      cause,
      line,
      ...turnedField(component.isTurned),
    }
    const named = [box]
    if (cause !== 'page') {
      Object.assign(fields, { other: idOf(other.box), otherEdge: other.edge, upper: idOf(upper), lower: idOf(lower) })
      named.push(other.box, upper, lower)
    }
    if (shared !== undefined) {
      fields.shared = idOf(shared)
      named.push(shared)
    }
    // A container keeps to its contents. Anything else that is stopped on its way down was drawn by something.
    const isDrawn = !isPushed && !CHARGED.has(cause) && cause !== 'holds' && cause !== 'height'
    const pull = isDrawn ? pullOn(variable, rows) : NONE
    if (pull !== NONE) {
      const [drawn, towards] = [edges[system.tail[pull]].box, edges[system.head[pull]].box]
      if (drawn === towards) template += ', which keeps {drawn} compact'
      else template += drawn === box ? ', to stay close to {towards}' : ', so that {drawn} stays close to {towards}'
      Object.assign(fields, { drawn: idOf(drawn), towards: idOf(towards), lines: [causes[pull].line] })
      named.push(drawn, towards)
    }
    RowSupport.write(log, template, fields, [...boxNames(model, ...named), rowName(row)])
  })
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }
