// The boxes of a description, and the container that each belongs to.
import type { Range } from '../../diagnostic.ts'
import type { Id } from '../../drawing.ts'
import { typing } from './fixes.ts'
import { NOTHING } from './items.ts'
import { MAX_BOXES, MAX_DEPTH, OverLimit } from '../../model/limits.ts'
import { NONE } from '../../model/model.ts'
import type { Names } from './names.ts'
import type { Problems } from '../problems.ts'
import { rangeOf } from '../ranges.ts'
import { citeName, spell } from './spell.ts'
import type { Styleable } from './styles.ts'
import type { Token } from './tokens.ts'

export interface BoxDraft extends Styleable {
  readonly id: Id
  readonly label: string
  parent: number
  range: Range
  readonly firstLine: number
}

/** A mention of `box` within the brackets of `container`. */
interface Claim {
  readonly box: number
  readonly container: number
  readonly word: Token
}

/** A claim may hold only once a later one has nested its containers, so those that fail are tried again. */
const MOST_ROUNDS = 8

export class Boxes {
  readonly list: BoxDraft[] = []
  readonly indexOf = new Map<Id, number>()
  readonly #firstWords: Token[] = []
  readonly #claims = new Map<number, Claim>()
  readonly #names: Names

  constructor(names: Names) {
    this.#names = names
  }

  /** The index of the box, which exists from now on. */
  mention(id: Id, word: Token, container: number): number {
    const box = this.indexOf.get(id) ?? this.#create(id, word)
    const key = box * MAX_BOXES + container
    if (container !== NONE && !this.#claims.has(key)) this.#claims.set(key, { box, container, word })
    return box
  }

  /** Whether `inner` is `outer` or within it. */
  holds(outer: number, inner: number): boolean {
    for (let box = inner, depth = 0; box !== NONE; box = this.list[box].parent, depth++) {
      if (depth > MAX_DEPTH) throw new OverLimit('depth', this.list[inner].range)
      if (box === outer) return true
    }
    return false
  }

  /** Puts each box in its container, once all mentions are known. */
  nest(problems: Problems): void {
    let waiting = [...this.#claims.values()]
    for (let round = 0, before = Infinity; round < MOST_ROUNDS && waiting.length < before; round++) {
      before = waiting.length
      waiting = waiting.filter((claim) => !this.#settle(claim))
    }
    for (const claim of waiting) problems.warn(this.#whyNot(claim), claim.word)
    // Walking up from each box finds one that is too deep.
    for (let box = 0; box < this.list.length; box++) this.holds(NONE, box)
  }

  warnOfCase(problems: Problems): void {
    const { byId } = this.#names
    const spellings = new Map<string, string>()
    const shownTexts = new Map([...byId.values()].map(({ text }) => [text.text.toLowerCase(), text.text]))
    this.list.forEach(({ id }, box) => {
      const folded = id.toLowerCase()
      const other = spellings.get(folded) ?? (byId.has(id) ? undefined : shownTexts.get(folded))
      if (!spellings.has(folded)) spellings.set(folded, id)
      if (other === undefined || other === id) return
      const message = `${citeName(id)} and ${citeName(other)} differ only in case, so they are two boxes. If you mean one, spell them alike.`
      const word = this.#firstWords[box]
      problems.warn(message, word, byId.has(id) ? undefined : typing(spell(other), word))
    })
  }

  #create(id: Id, word: Token): number {
    const box = this.list.length
    if (box === MAX_BOXES) throw new OverLimit('boxes', word)
    const shown = this.#names.byId.get(id)?.text
    const text = shown?.text ?? id
    const label = text.startsWith('_') && !shown?.quoted ? '' : text
    this.list.push({
      id,
      label,
      parent: NONE,
      range: rangeOf(word),
      firstLine: word.line,
      styles: NOTHING,
      hidden: false,
    })
    this.#firstWords.push(word)
    this.indexOf.set(id, box)
    return box
  }

  /** Makes a claim true if the earlier ones allow it. A box only ever moves inward, so those stay true. */
  #settle({ box, container, word }: Claim): boolean {
    const draft = this.list[box]
    if (this.holds(box, container)) return false
    if (draft.parent !== NONE) {
      if (this.holds(container, draft.parent)) return true
      if (!this.holds(draft.parent, container)) return false
    }
    draft.parent = container
    draft.range = rangeOf(word)
    return true
  }

  #whyNot({ box, container }: Claim): string {
    const { id, parent, range } = this.list[box]
    const [name, here] = [citeName(id), citeName(this.list[container].id)]
    const advice = 'To link to it, move this statement out of the brackets.'
    if (box === container) return `${name} cannot hold itself. ${advice}`
    if (this.holds(box, container)) {
      return `${here} is within ${name} (line ${this.list[container].range.line}), so it cannot hold ${name} too. ${advice}`
    }
    return `${name} is in ${citeName(this.list[parent].id)} (line ${range.line}), so it cannot be in ${here} too. ${advice}`
  }
}
