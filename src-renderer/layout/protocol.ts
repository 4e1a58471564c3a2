// What crosses between the page and its worker.
import type { LogRecord } from '../../src-shared/log/index.ts'
import type { Service } from '../worker/service.ts'

export interface Call {
  id: number
  method: keyof Service
  args: unknown[]
}

export type Reply = { id: number; value: unknown } | { id: number; error: string } | { stage: LogRecord }
