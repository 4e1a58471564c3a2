/** Checks what a step takes for granted, so that a mistake in the engine is an error and never a hang or a bad picture. */
export function assume(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Error(`The layout engine wrongly assumed that ${what}.`)
}
