import { readdirSync, readFileSync } from 'node:fs'

/** Every description in examples/. */
export const EXAMPLES = readdirSync('examples')
  .filter((name) => name.endsWith('.depict'))
  .map((name) => ({ name, text: readFileSync(`examples/${name}`, 'utf8') }))
