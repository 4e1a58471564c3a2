// Which box a word means: abbreviations, their scopes, dotted names and shown texts.
import type { Id } from '../../drawing.ts'
import { MAX_BOXES, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import type { Phrase, Statement } from './syntax.ts'
import type { Token } from './tokens.ts'

/** The brackets around a statement, innermost first. */
export interface Scope {
  readonly id: Id
  /** The container's name as typed at these brackets. */
  readonly word: string
  readonly outer: Scope | null
}

export interface Abbreviation {
  readonly id: Id
  readonly word: Token
  readonly text: Phrase
  /** The container that it is defined in. */
  readonly container: Id | null
}

/** A container may be named by an abbreviation defined later, so scopes settle in rounds: in practice, one or two. */
const MOST_ROUNDS = 4

export function findNames(statements: readonly Statement[]): Names {
  let names = new Names()
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const earlier = names
    names = new Names()
    if (names.defineAll(statements, earlier)) break
  }
  return names
}

/** `wanted`, or on a clash `wanted~2`, `wanted~3` and so on. */
export function freeId(wanted: Id, taken: { has(id: Id): boolean }): Id {
  let id = wanted
  for (let count = 2; taken.has(id); count++) id = `${wanted}~${count}`
  return id
}

export class Names {
  readonly byId = new Map<Id, Abbreviation>()
  /** What each `p: pump` defines, or defines again. */
  readonly definedBy = new Map<Statement, Abbreviation>()
  /** By name, then by the container that defines it. */
  readonly #byName = new Map<string, Map<Id | null, Abbreviation>>()
  /** Null where several boxes show the text. */
  readonly #byText = new Map<string, Abbreviation | null>()

  /** The id of the box that `word` means within `scope`. */
  resolve(word: string, scope: Scope | null, depth = 0): Id {
    if (this.byId.size === 0) return word
    const definitions = this.#byName.get(word)
    for (let around = definitions && scope; around; around = around.outer) {
      const own = definitions?.get(around.id)
      if (own) return own.id
    }
    if (this.byId.has(word)) return word
    return (this.#dotted(word, scope, depth) ?? this.#byText.get(word))?.id ?? word
  }

  /** Reads the containers' names as `earlier` does, and tells whether it would now read them the same. */
  defineAll(statements: readonly Statement[], earlier: Names): boolean {
    // Outside all brackets there is no `outer.name` to fall back on, so those definitions choose their ids first.
    for (const statement of statements) this.#define(statement, null)
    const guessed: Scope[] = []
    const visit = (block: readonly Statement[], outer: Scope | null): void => {
      for (const statement of block) {
        const defined = this.#define(statement, outer)
        for (const { word, bodies } of statement.chain) {
          if (bodies.length === 0) continue
          const scope = { id: defined?.id ?? earlier.resolve(word.text, outer), word: word.text, outer }
          if (!defined) guessed.push(scope)
          for (const body of bodies) visit(body.statements, scope)
        }
        for (const body of statement.strayBodies) visit(body.statements, outer)
      }
    }
    visit(statements, null)
    return guessed.every(({ id, word, outer }) => this.resolve(word, outer) === id)
  }

  #define(statement: Statement, scope: Scope | null): Abbreviation | null {
    const text = statement.shownText
    if (!text) return null
    const { word } = statement.chain[0]
    const container = scope?.id ?? null
    const definitions = this.#byName.get(word.text) ?? new Map<Id | null, Abbreviation>()
    let abbreviation = definitions.get(container)
    if (!abbreviation) {
      if (this.byId.size === MAX_BOXES) throw new OverLimit('boxes', word)
      const isTaken = this.byId.has(word.text) || namesAContainer(word.text, scope)
      const id = isTaken ? freeId(`${container}.${word.text}`, this.byId) : word.text
      abbreviation = { id, word, text, container }
      this.byId.set(id, abbreviation)
      this.#byName.set(word.text, definitions.set(container, abbreviation))
      const isShared = this.#byText.has(text.text) || namesAContainer(text.text, scope)
      this.#byText.set(text.text, isShared ? null : abbreviation)
    }
    this.definedBy.set(statement, abbreviation)
    return abbreviation
  }

  /** Either half of `outer.name` may hold dots of its own. */
  #dotted(word: string, scope: Scope | null, depth: number): Abbreviation | undefined {
    const last = word.lastIndexOf('.')
    if (last <= 0 || depth > MAX_DEPTH) return undefined
    const splitAt = (dot: number): Abbreviation | undefined =>
      this.#byName.get(word.slice(dot + 1))?.get(this.resolve(word.slice(0, dot), scope, depth + 1))
    const first = word.indexOf('.')
    return splitAt(last) ?? (first < last ? splitAt(first) : undefined)
  }
}

function namesAContainer(word: string, scope: Scope | null): boolean {
  for (let around = scope; around; around = around.outer) if (around.word === word) return true
  return false
}
