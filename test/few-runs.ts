// Stands for fast-check in the quick tests, where each property is tried on only a few inputs.
import { createRequire } from 'node:module'

const fc = createRequire(import.meta.url)('fast-check')

export default { ...fc, assert: (property, options) => fc.assert(property, { ...options, numRuns: 5 }) }
