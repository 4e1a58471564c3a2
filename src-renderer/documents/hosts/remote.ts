import type { Desk, Reply } from '../../../src-shared/desktop/host.ts'

export const DESK_METHODS = [
  'start',
  'read',
  'readPart',
  'follow',
  'unfollow',
  'write',
  'stamp',
  'keepDraft',
  'arrangementOf',
  'keepArrangement',
  'changeSettings',
  'render',
] as const satisfies (keyof Desk)[]

export function valueOf(reply: Reply): unknown {
  if ('error' in reply) throw new Error(reply.error)
  return reply.value
}

/** An object whose methods are carried out in another process. */
export function remote<Methods>(
  names: readonly (keyof Methods)[],
  call: (method: keyof Methods, args: unknown[]) => Promise<Reply>,
): Methods {
  const methods = names.map((name) => [name, async (...args: unknown[]) => valueOf(await call(name, args))])
  return Object.fromEntries(methods)
}
