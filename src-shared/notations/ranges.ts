import type { Range } from '../diagnostic.ts'

/** The range alone, so that a model does not keep the word or statement that it came from. */
export const rangeOf = ({ from, to, line, column }: Range): Range => ({ from, to, line, column })

export const holds = ({ from, to }: Range, offset: number): boolean => from <= offset && offset < to
