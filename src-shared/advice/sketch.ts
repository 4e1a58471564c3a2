export type { AdviceOptions as SketchOptions } from './measured.ts'
