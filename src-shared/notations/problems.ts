import { type Diagnostic, diagnostic, type Fix, type Range } from '../diagnostic.ts'

/** Nobody reads more, and a pasted novel would give a million. */
const MOST_LISTED = 1_000

/** Collects the diagnostics of one stage. */
export class Problems {
  readonly #listed: Diagnostic[] = []
  #firstUnlisted: Range | null = null
  #unlisted = 0
  #hasUnlistedError = false

  error(message: string, range: Range, fix?: Fix): void {
    this.#add('error', message, range, fix)
  }

  warn(message: string, range: Range, fix?: Fix): void {
    this.#add('warning', message, range, fix)
  }

  /** In the order of the text. */
  list(): Diagnostic[] {
    const sorted = this.#listed.toSorted((a, b) => a.from - b.from)
    if (!this.#firstUnlisted) return sorted
    const message = `More problems are not listed (${this.#unlisted}). Mend the others to see them.`
    return [...sorted, diagnostic(this.#hasUnlistedError ? 'error' : 'warning', message, this.#firstUnlisted)]
  }

  #add(severity: Diagnostic['severity'], message: string, range: Range, fix?: Fix): void {
    if (this.#listed.length < MOST_LISTED) {
      this.#listed.push(diagnostic(severity, message, range, fix))
      return
    }
    this.#firstUnlisted ??= range
    this.#unlisted++
    this.#hasUnlistedError ||= severity === 'error'
  }
}
