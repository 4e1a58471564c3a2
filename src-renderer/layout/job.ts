import type { View } from '../../src-shared/layout/view/index.ts'
import type { DrawOptions, Engine } from '../../src-shared/result.ts'
import type { Picture } from './views.ts'

/** All that decides a picture and its log. */
export interface TextJob extends View, Pick<DrawOptions, 'notation' | 'lines' | 'previous'> {
  kind: 'text'
  text: string
  engine: Engine
  levels: string
  /** Tells one document, or one diagram of a page, from the next. */
  document: unknown
}

export type Job = TextJob | { kind: 'trace'; name: string; bytes: Uint8Array }

export interface Outcome extends Picture {
  job: Job
  text: string
  /** Why the layout failed. The drawing is then the one before. */
  fault?: string
}
