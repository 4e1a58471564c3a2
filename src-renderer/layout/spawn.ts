import type { Thread } from './connection.ts'

export const spawn = (): Thread => new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' })
