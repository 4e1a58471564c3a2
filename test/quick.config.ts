// `npm run test:quick`: every test file that needs no build, no other program and no peer, with few random inputs.
import { resolve } from 'node:path'
import { configFor } from '../vitest.config.ts'
import { TEST_FILES, type TestFile } from './test-files.ts'

/** Any other package is taken to start a program or to be a peer, such as Mermaid or Graphviz. */
const QUICK_IMPORTS =
  /^((src-\w+|test|scripts|e2e|examples)\/|package\.json|vitest|fast-check|node:(?!child_process|worker_threads)|svelte|@codemirror\/|@lezer\/|cborg|pino|colord)/

const NOT_QUICK = [
  // It reads what was built.
  /['/](dist|out)\/(main|preload|renderer|\w+\.js)/,
  // A check of what its random inputs have covered needs them all.
  /afterAll\(/,
]

const isQuick = ({ text, imports }: TestFile): boolean =>
  imports.every((name) => QUICK_IMPORTS.test(name)) && !NOT_QUICK.some((sign) => sign.test(text))

export default configFor(TEST_FILES.filter(isQuick), { 'fast-check': resolve('test/few-runs.ts') })
