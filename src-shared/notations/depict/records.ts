// What the stages `parse` and `model` write to the log. Every table is lazy.
import type { Diagnostic } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import type { Logger } from '../../log/index.ts'
import type { ArrowDraft } from './links.ts'
import { arrowTemplate, counted, logBoxes, logDiagnostics, logStatements, MOST_NAMES, MOST_ROWS } from '../records.ts'
import { holds } from '../ranges.ts'
import { Problems } from '../problems.ts'
import type { Clause, Reading } from './reading.ts'
import { allStatements, type Statement, type Syntax } from './syntax.ts'
import { Scanner } from './tokens.ts'

export function logSyntax(log: Logger, { text, statements, diagnostics }: Syntax): void {
  if (!log.enabled('error')) return
  const all = allStatements(statements)
  const counts = { statements: all.length, characters: text.length }
  log.info(`${counted(counts, 'statements')} in ${counted(counts, 'characters')}`, counts)
  logDiagnostics(log, diagnostics, (offset) => wordsOf(all.findLast((statement) => holds(statement, offset))))
  logStatements(log, text, all, (each) => ({ range: each, form: formOf(each), names: wordsOf(each) }))
  if (all.length === 0) return
  log.later({ name: 'tokens', ty: 'Tokens', level: 'trace' }, (log) => {
    const scanner = new Scanner(text, new Problems())
    let rows = 0
    for (let token = scanner.next(); token; token = scanner.next()) {
      if (rows++ === MOST_ROWS) return log.trace('and more from line {line}', { line: token.line })
      const { line, column, kind } = token
      const names = kind === 'word' || kind === 'quoted' ? [token.text] : []
      const fields = { line, column, kind: names.length > 0 || kind === 'comment' ? kind : 'sign' }
      log.trace(
        '{line}:{column} {kind} {text}',
        { ...fields, text: JSON.stringify(token.text) },
        { ty: 'Token', names },
      )
    }
  })
}

export function logReading(log: Logger, reading: Reading, diagnostics: readonly Diagnostic[]): void {
  const { boxes, links, orders } = reading.model
  if (log.enabled('info')) {
    const arrows = links.reduce((sum, link) => sum + (link.forward && link.reverse ? 2 : 1), 0)
    const counts = { boxes: boxes.length, links: links.length, arrows, orders: orders.length }
    const drawn = `${counted(counts, 'boxes', 'box')}, ${counted(counts, 'links')} with ${counted(counts, 'arrows')}`
    log.info(`${drawn}, ${counted(counts, 'orders')} stated`, counts)
  }
  logDiagnostics(log, diagnostics, (offset) => {
    const clause = reading.clauses.findLast(({ statement }) => holds(statement, offset))
    return [...new Set(clause?.boxes.slice(0, MOST_NAMES))].map((box) => boxes[box].id)
  })
  if (boxes.length > 0) log.later({ name: 'boxes', ty: 'Boxes' }, (log) => logBoxes(log, reading.model))
  if (links.length > 0) log.later({ name: 'links', ty: 'Links' }, (log) => logArrows(log, reading))
  if (reading.names.byId.size > 0) {
    log.later({ name: 'abbreviations', ty: 'Abbreviations' }, (log) => logAbbreviations(log, reading))
  }
  const named = reading.clauses.filter(({ statement }) => statement.chainName)
  if (named.length > 0) log.later({ name: 'chains', ty: 'NamedChains' }, (log) => logChains(log, reading, named))
}

function wordsOf(statement: Statement | undefined): string[] {
  const words = statement?.chain.slice(0, MOST_NAMES).map(({ word }) => word.text) ?? []
  return [...new Set(statement?.chainName ? [statement.chainName.text, ...words] : words)]
}

function formOf({ chain, chainName, shownText, styles, axis, isList }: Statement): string {
  if (isList) return 'members'
  if (shownText) return 'abbreviation'
  if (chainName) return 'named chain'
  if (styles.length > 0) return 'style'
  if (chain.length === 0 || axis === null) return 'mistake'
  if (chain.length === 1) return chain[0].bodies.length > 0 ? 'container' : 'box'
  return axis === 'v' ? 'top to bottom' : 'left to right'
}

function* arrowsIn({ model, links }: Reading): Generator<{ arrow: ArrowDraft; from: Id; to: Id }> {
  for (const pair of links.drawn) {
    const [from, to] = [model.boxes[pair.from].id, model.boxes[pair.to].id]
    if (pair.forward) yield { arrow: pair.forward, from, to }
    if (pair.reverse) yield { arrow: pair.reverse, from: to, to: from }
  }
}

const linesOf = (statements: readonly Statement[]): number[] => [...new Set(statements.map(({ line }) => line))]

function logArrows(table: Logger, reading: Reading): void {
  for (const { arrow, from, to } of arrowsIn(reading)) {
    const { id, styles, statements } = arrow
    const log = table.child({ names: [...new Set([id, from, to])], fields: { arrow: id, from, to } })
    const labels = [...arrow.labels.keys()]
    log.debug(arrowTemplate(labels, styles), { labels, styles, line: statements[0].line }, { ty: 'Arrow' })
    if (statements.length === 1) continue
    const merged = { statements: statements.length, lines: linesOf(statements) }
    log.debug('{statements} statements make one arrow from {from} to {to} (lines {lines})', merged, { ty: 'Merge' })
  }
}

function logAbbreviations(log: Logger, { names }: Reading): void {
  for (const { id, word, text, container } of names.byId.values()) {
    const template =
      '{abbreviation} stands for {text}' +
      (container === null ? '' : ' within {container}') +
      (id === word.text ? '' : ', and has the id {box}') +
      ' (line {line})'
    const fields = { abbreviation: word.text, text: text.text, container, box: id, line: word.line }
    log.debug(template, fields, { ty: 'Abbreviation', names: [id] })
  }
}

/** Chains of the same name are one. */
function logChains(log: Logger, reading: Reading, named: readonly Clause[]): void {
  const chains = new Map<string, { elements: Set<Id>; statements: Statement[] }>()
  for (const clause of named) {
    const alias = clause.statement.chainName?.text ?? ''
    const chain = chains.get(alias) ?? { elements: new Set<Id>(), statements: [] }
    chains.set(alias, chain)
    chain.statements.push(clause.statement)
    for (const id of reading.elementsOf(clause)) chain.elements.add(id)
  }
  for (const [alias, chain] of chains) {
    const elements = [...chain.elements]
    const fields = { alias, elements, lines: linesOf(chain.statements) }
    log.debug('{alias} stands for {elements}', fields, { ty: 'NamedChain', names: [alias, ...elements] })
  }
}
