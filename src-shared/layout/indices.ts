// The log's three kinds of index. Each is a plain number at run time, and the compiler refuses to mix them.
declare const unit: unique symbol
type Index<Unit extends string> = number & { readonly [unit]: Unit }

/** A row, counted from the top: `2v`. */
export type Row = Index<'v'>
/** A box's position in its row as first seen in the text: `1h`. */
export type Seen = Index<'h'>
/** A box's position in its row as solved: `0s`. */
export type Solved = Index<'s'>

export const rowName = (row: Row): string => `${row}v`
export const seenName = (position: Seen): string => `${position}h`
export const solvedName = (position: Solved): string => `${position}s`
