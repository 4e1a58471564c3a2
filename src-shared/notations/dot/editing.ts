// What an editor needs of DOT.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { cite, citeBox } from '../../model/cite.ts'
import { applyEdits, replacing } from '../edits.ts'
import { indexOf, isRenamed } from '../meaning.ts'
import type { Editing, Outline, EditOutcome, Role, Span } from '../notation.ts'
import { LABELS, READ } from './attributes.ts'
import { moveInto } from './move.ts'
import { rangeOf } from '../ranges.ts'
import { parse } from './parser.ts'
import { DIRECTIONS, elementsOf, isNode, readingOf } from './reading.ts'
import { relabel } from './relabel.ts'
import { SAME_SHAPES } from './shapes.ts'
import { STYLES } from './styles.ts'
import { allStatements, blocksOf, namesOf } from './syntax.ts'
import { isId, isKeyword, KEYWORDS, spell, type Token } from './tokens.ts'

const VALUES = [...SAME_SHAPES.keys(), ...STYLES, ...DIRECTIONS.keys(), 'same', 'back', 'both', 'true', 'false']

export const editing: Editing = {
  comment: '//',
  keywords: [...KEYWORDS, ...READ, ...VALUES],
  highlight,
  outline,
  spell,
  rename,
  relabel,
  moveInto,
}

const namesCluster = (attribute: string): boolean => attribute === 'lhead' || attribute === 'ltail'

function highlight(text: string): Span[] {
  const { root, tokens } = parse(text)
  const known = new Map<number, Span>()
  const mark = (token: Token | null, role: Role): void => {
    if (token) known.set(token.from, { from: token.from, to: token.to, role })
  }
  mark(root.name, 'container')
  for (const statement of allStatements(root)) {
    const isEdge = statement.kind === 'edge' || (statement.kind === 'chain' && statement.ends.length > 1)
    for (const name of namesOf(statement)) mark(name, 'box')
    for (const { name } of blocksOf(statement)) mark(name, 'container')
    for (const { name, value } of statement.attributes) {
      mark(name, 'keyword')
      if (LABELS.has(name.text)) mark(value, isEdge ? 'label' : 'text')
      else mark(value, namesCluster(name.text) ? 'container' : 'style')
    }
  }

  const spans: Span[] = []
  for (const token of tokens) {
    const { from, to, kind } = token
    if (kind === 'end' || from < (spans.at(-1)?.to ?? 0)) continue
    const role = kind === 'comment' ? 'comment' : isKeyword(token) ? 'keyword' : isId(token) ? 'style' : 'sign'
    spans.push(known.get(from) ?? { from, to, role })
  }
  return spans
}

function outline(text: string): Outline {
  const reading = readingOf(parse(text))
  const { model, clauses, parts } = reading
  const mentions: { range: Range; id: Id }[] = []
  const mention = (token: Token | null, id: Id | undefined): void => {
    if (token && id !== undefined) mentions.push({ range: rangeOf(token), id })
  }
  const clusterIds = new Map<string, Id>()
  parts.forEach((part, index) => {
    const { id } = model.boxes[index]
    if (isNode(part)) return part.mentions.forEach((name) => mention(name, id))
    if (!part.parent) return
    for (const { name } of part.blocks) mention(name, id)
    if (!clusterIds.has(part.name)) clusterIds.set(part.name, id)
  })
  for (const { statement, elements } of clauses) {
    for (const { name, value } of statement.attributes) {
      if (namesCluster(name.text) && value.text) mention(value, clusterIds.get(value.text))
    }
    // A node that is no box stands for the cluster of its name.
    if (elements.some((element) => 'mentions' in element && !reading.ids.has(element))) {
      for (const name of namesOf(statement)) mention(name, clusterIds.get(name.text))
    }
  }
  return {
    model,
    statements: clauses.map((clause) => ({ range: rangeOf(clause.statement), elements: elementsOf(clause, reading) })),
    mentions: mentions.sort((a, b) => a.range.from - b.range.from),
  }
}

function rename(text: string, id: Id, wanted: string): EditOutcome {
  const name = wanted.trim().normalize('NFC')
  if (name === '') return { refusal: 'Type a name.' }
  const { model, mentions } = outline(text)
  const index = indexOf(model, id)
  if (index < 0) return { refusal: `There is no box ${citeBox(id)}.` }
  const edits = mentions.filter((mention) => mention.id === id).map(({ range }) => replacing(range, spell(name)))
  if (edits.length === 0) return { refusal: 'This box has no name in the text.' }
  if (name !== id && model.boxes.some((box) => box.id === name)) {
    return { refusal: `${citeBox(name)} would be confused with another box. Choose another name.` }
  }

  // The test of a renaming is that the picture keeps its shape.
  const renamed = readingOf(parse(applyEdits(text, edits))).model
  if (renamed.boxes.length === 0) return { refusal: 'That name is too long.' }
  if (renamed.boxes[index]?.id === name && isRenamed(model, renamed)) return { edits }
  const isCluster = model.boxes.some(({ parent }) => parent === index)
  if (isCluster && !/^cluster/i.test(name)) {
    return { refusal: `A subgraph is drawn only if its name starts with \`cluster\`. Try ${cite(`cluster_${name}`)}.` }
  }
  return { refusal: `${cite(name)} cannot be written as a name here. Choose another.` }
}
