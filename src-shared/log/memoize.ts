const MAX_REMEMBERED = 1000

/** For keys and templates, which are few and used often. The bound is for a program that builds them on the fly. */
export function memoize<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    let result = known.get(text)
    if (result === undefined) {
      if (known.size >= MAX_REMEMBERED) known.clear()
      known.set(text, (result = compute(text)))
    }
    return result
  }
}
