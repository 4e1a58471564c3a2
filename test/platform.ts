import { describe, onTestFinished, test } from 'vitest'

export const isWindows = process.platform === 'win32'

/** For what needs a POSIX shell, signals that can be caught, symbolic links to files, or the modes of files. */
export const onUnix = test.skipIf(isWindows)
export const describeOnUnix = describe.skipIf(isWindows)

/** Has `process.platform` say this for one test. */
export function actAs(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')
  Object.defineProperty(process, 'platform', { value: platform })
  onTestFinished(() => void Object.defineProperty(process, 'platform', real))
}
