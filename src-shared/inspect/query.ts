import { type Level, LEVELS } from '../log/levels.ts'
import type { ElementNames } from './elements.ts'
import type { Pattern } from './pattern.ts'
import { phrasesIn } from './phrases.ts'
import { timeIn } from './times.ts'
import { readPattern, type Token } from './tokens.ts'

const MAX_QUERY_LENGTH = 10_000
const MAX_QUERY_TERMS = 64

export const FILTERS = ['stage', 'type', 'level', 'line', 'template'] as const

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>='

export type Test =
  | { kind: 'name'; pattern: Pattern }
  | { kind: 'stage' | 'type' | 'template'; pattern: Pattern }
  | { kind: 'level'; level: Level }
  | { kind: 'line'; line: number }
  /** `number` is NaN where the value is text, and counts milliseconds where it is a time. */
  | { kind: 'field'; path: string[]; operator: Operator; pattern: Pattern; number: number }

export type Term = Test & { negated: boolean }

/** Alternatives, each a list of terms that must all hold. */
export type Query = Term[][]

/** What is wrong with a query, and where in it. */
export interface QueryError {
  message: string
  from: number
  to: number
}

/** Tells the arrow `crew>pump` from the comparison `row>2`. Both are asked about folded words. */
export interface Vocabulary {
  readonly elements: ElementNames
  hasName(name: string): boolean
  hasField(field: string): boolean
}

/** The start of a filter or a comparison: its key and its sign. */
export const KEYED = /^([a-z_][\w.]*)(:|!=|<=|>=|=|<|>)/i

export function parseQuery(text: string, vocabulary: Vocabulary): Query | QueryError {
  if (text.length > MAX_QUERY_LENGTH) {
    return { message: 'A search is limited to 10,000 characters.', from: MAX_QUERY_LENGTH, to: text.length }
  }
  const query: Query = [[]]
  let count = 0
  for (const token of phrasesIn(text, vocabulary.elements)) {
    if (token.raw === ';') {
      query.push([])
      continue
    }
    const term =
      ++count > MAX_QUERY_TERMS ? `A search is limited to ${MAX_QUERY_TERMS} terms.` : readTerm(token, vocabulary)
    if (typeof term === 'string') return { message: term, from: token.from, to: token.to }
    query[query.length - 1].push(term)
  }
  return query.filter((terms) => terms.length > 0)
}

// The readers below return a message for what they cannot read.

function readTerm({ raw, unclosed }: Token, vocabulary: Vocabulary): Term | string {
  if (unclosed) return 'This quote is never closed. End it with ".'
  if (raw === '-') return 'Put what to leave out right after "-", as in -pump.'
  if (/^--?>$/.test(raw) && !vocabulary.hasName(raw))
    return 'No arrow runs that way. To find one that runs either way, name its two boxes, as in: crew pump.'
  const negated = raw.startsWith('-')
  const test = readTest(negated ? raw.slice(1) : raw, vocabulary)
  return typeof test === 'string' ? test : { ...test, negated }
}

function readTest(raw: string, vocabulary: Vocabulary): Test | string {
  const pattern = readPattern(raw)
  const name: Test = { kind: 'name', pattern }
  if (pattern.length === 1 && pattern[0] === '') return 'Put a name between the quotes, as in "feed pump".'
  const keyed = KEYED.exec(raw)
  const key = keyed?.[1].toLowerCase() ?? ''
  const value = raw.slice(keyed?.[0].length)
  if (keyed?.[2] === ':' && isFilter(key)) return readFilter(key, value)
  if (pattern.length === 1 && vocabulary.hasName(pattern[0])) return name
  if (!keyed) return /^(!=|[<>=])/.test(raw) ? 'Write a comparison without spaces, as in crossings>0.' : name
  if (keyed[2] === ':') {
    const filters = FILTERS.map((filter) => `${filter}:`).join(' ')
    return `There is no filter "${key}:". Use one of ${filters} or, for a field, ${key}=…. Quote a name that holds a colon.`
  }
  const path = key.split('.')
  const comparison = readComparison(path, keyed[2] as Operator, value)
  // `crew>pu` is the start of an arrow's id rather than a faulty comparison.
  return typeof comparison === 'string' && keyed[2] === '>' && !vocabulary.hasField(path[0]) ? name : comparison
}

function isFilter(key: string): key is (typeof FILTERS)[number] {
  return FILTERS.some((filter) => filter === key)
}

function readFilter(filter: (typeof FILTERS)[number], value: string): Test | string {
  const pattern = readPattern(value)
  const word = pattern.join('*')
  if (filter === 'level') {
    const level = LEVELS.find((level) => level === word)
    return level ? { kind: 'level', level } : `After "level:" put one of ${LEVELS.join(', ')}.`
  }
  if (filter === 'line') {
    return /^\d+$/.test(word) ? { kind: 'line', line: Number(word) } : 'After "line:" put a line number, as in line:12.'
  }
  const example = { stage: 'order', type: 'SolvedLocs', template: '"{key} -> {value}"' }[filter]
  return word ? { kind: filter, pattern } : `After "${filter}:" put a ${filter}, as in ${filter}:${example}.`
}

function readComparison(path: string[], operator: Operator, value: string): Test | string {
  const pattern = readPattern(value)
  const word = pattern.join('*')
  const isEquality = operator === '=' || operator === '!='
  const plain = word.trim() === '' ? NaN : Number(word)
  const number = Number.isNaN(plain) && !isEquality ? timeIn(word) : plain
  const start = path.join('.') + operator
  if (isEquality) {
    if (value === '' || value.startsWith('=')) return `After "${start}" put a value, as in ${start}2.`
  } else if (Number.isNaN(number)) return `After "${start}" put a number, as in ${start}0.`
  return { kind: 'field', path, operator, pattern, number }
}
