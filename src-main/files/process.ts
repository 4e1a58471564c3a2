import { codeOf } from './errors.ts'

/** Whose process has this number, if anyone's. Signal 0 only asks, and another user's process refuses it. */
export function ownerOf(pid: number): 'this user' | 'another user' | undefined {
  try {
    return pid > 0 && process.kill(pid, 0) ? 'this user' : undefined
  } catch (error) {
    return codeOf(error) === 'ESRCH' ? undefined : 'another user'
  }
}
