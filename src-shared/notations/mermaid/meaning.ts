// An edit is tested by reading its result, since names and places interact in many ways.
import type { Id } from '../../drawing.ts'
import type { Model, ModelBox } from '../../model/model.ts'
import { parse } from './parser.ts'
import { type Reading, readingOf } from './reading.ts'
import type { Syntax } from './syntax.ts'

export interface Source extends Reading {
  readonly text: string
  readonly syntax: Syntax
  readonly errors: number
}

export function sourceOf(text: string): Source {
  const syntax = parse(text)
  const reading = readingOf(syntax)
  const errors = [...syntax.diagnostics, ...reading.diagnostics].filter(({ severity }) => severity === 'error').length
  return { ...reading, text, syntax, errors }
}

/** Equal for models that differ only in names, and in the texts that names show. */
export function structureOf({ boxes, links }: Model): string {
  return JSON.stringify([
    boxes.map(({ parent, shape, styles, colours }) => [parent, shape, styles, colours]),
    links.map(({ from, to, span, forward }) => [from, to, span, forward?.labels, forward?.head, forward?.tail]),
  ])
}

/** Equal for models that differ only in the order of their text, and in what `lookOf` and `parentOf` leave out. */
export function contentOf(
  { boxes, links }: Model,
  lookOf: (box: ModelBox) => unknown,
  parentOf: (box: ModelBox, parent: Id | null) => Id | null,
): string {
  const lines = [
    ...boxes.map((box) => [box.id, box.label, lookOf(box), parentOf(box, boxes[box.parent]?.id ?? null)]),
    ...links.map(({ from, to, span, forward }) => [
      boxes[from].id,
      boxes[to].id,
      span,
      { ...forward, id: 0, range: 0 },
    ]),
  ]
  return lines
    .map((line) => JSON.stringify(line))
    .sort()
    .join('\n')
}
