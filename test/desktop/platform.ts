import { onTestFinished } from 'vitest'

/** Has `process.platform` say this for one test. */
export function actAs(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')
  Object.defineProperty(process, 'platform', { value: platform })
  onTestFinished(() => void Object.defineProperty(process, 'platform', real))
}
