// Advice: edits the text, draws it again, and compares. Nothing is promised that has not been seen in a drawing.
export { changedLines } from './edits.ts'
export { keep } from './keep.ts'
export { move } from './move.ts'
export { Original, type OriginalOptions } from './original.ts'
export { type Proposal, suggestionOf } from './proposal.ts'
export { crossingsAbout, suggest, suggestInSteps } from './suggest.ts'
export { tidy } from './tidy.ts'
